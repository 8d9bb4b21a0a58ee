package dev.cordillera.pricing.convolution;

import static dev.cordillera.support.Pricing.reprice;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Finite differences of cliquet prices on a frozen lattice or mesh. */
class CliquetConvolutionPlanTest {
    private static final double START = -0.03;
    private static final String CALL = "type:'CLIQUET',accumulation:'COMPOUND',globalFloor:0";

    /** The spot, the rate, a factor on the model's volatility, and the years gone by. */
    private record MarketPoint(double spot, double rate, double volatility, double elapsed) {
        static final MarketPoint BASE = new MarketPoint(101, 0.03, 1, 0);

        String model(String pattern) {
            return pattern.replace("%s", Double.toString(0.2 * volatility));
        }

        /** Moves one of the four by some steps of the size that a Greek might take. */
        static MarketPoint moved(int factor, double steps) {
            double[] move = new double[4];
            move[factor] = steps;
            return new MarketPoint(101 + 0.1 * move[0], 0.03 + 1e-4 * move[1], 1 + 1e-3 * move[2], 1e-4 * move[3]);
        }
    }

    static Stream<Arguments> modelsAndDaysLeft() {
        return Stream.of(
                        Pricing.BLACK_SCHOLES,
                        CliquetConvolutionPricerTest.MERTON,
                        CliquetConvolutionPricerTest.VARIANCE_GAMMA)
                .flatMap(model -> Stream.of(20, 1, 1e-4).map(days -> Arguments.of(model, days.doubleValue())));
    }

    @ParameterizedTest
    @MethodSource("modelsAndDaysLeft")
    void gammaOfACompoundedCallIsTheEuropeans(String model, double daysLeft) {
        double start = daysLeft / 365 - 1.0 / 12;
        String european =
                "{type:'EUROPEAN',optionType:'CALL',strike:100,notional:0.01,expiryYears:" + (start + 1) + "}";
        Estimate truth = gamma(european, start, model);
        Estimate gamma = gamma(CliquetConvolutionPricerTest.cliquet(CALL, start, start + 1, 12), start, model);

        assertThat(gamma.error()).isLessThan(0.01 * truth.value());
        assertThat(gamma.value()).isCloseTo(truth.value(), within(gamma.error() + truth.error()));
    }

    static Stream<Arguments> contractsAndModels() {
        return Stream.of(
                        "type:'CLIQUET',localFloor:-0.03,localCap:0.04,globalFloor:0.01",
                        "type:'CLIQUET',accumulation:'COMPOUND',localCap:0.04,globalFloor:0,globalCap:0.15",
                        "type:'SWING_CLIQUET',strike:0.03,globalCap:0.1",
                        "type:'NAPOLEON',coupon:0.1")
                .flatMap(terms -> Stream.of(
                                "{type:'BLACK_SCHOLES',volatility:%s}",
                                "{type:'VARIANCE_GAMMA',sigma:%s,nu:0.4,theta:-0.1}")
                        .map(model -> Arguments.of(terms, model)));
    }

    /** Noise in the prices would show as eleven times more in the second difference of the shorter step. */
    @ParameterizedTest
    @MethodSource("contractsAndModels")
    void differencesDoNotDependOnTheStep(String terms, String model) {
        PricedTrade base = price(terms, model, MarketPoint.BASE);
        double centre = base.valuation().estimate().value();
        for (int factor = 0; factor < 4; factor++) {
            double[] slopes = new double[2];
            double[] curvatures = new double[2];
            for (int i = 0; i < 2; i++) {
                double step = i == 0 ? 1 : 0.3;
                double up = onPlan(base, model, MarketPoint.moved(factor, step));
                double down = onPlan(base, model, MarketPoint.moved(factor, -step));
                slopes[i] = (up - down) / step;
                curvatures[i] = (up - 2 * centre + down) / (step * step);
            }
            assertThat(slopes[1]).as("slope %d", factor).isCloseTo(slopes[0], within(2e-3 * Math.abs(slopes[0])));
            assertThat(curvatures[1])
                    .as("bend %d", factor)
                    .isCloseTo(curvatures[0], within(0.01 * Math.abs(curvatures[0]) + 1e-8));
        }
    }

    @ParameterizedTest
    @MethodSource("contractsAndModels")
    void aLargeMoveGetsTheFreshPrice(String terms, String model) {
        PricedTrade fresh = price(terms, model, new MarketPoint(90, 0.05, 3, 0.02));
        Estimate moved =
                price(terms, model, MarketPoint.BASE).mean(fresh.trade().problem());
        Estimate truth = fresh.valuation().estimate();

        assertThat(moved.error()).isLessThan(1e-5);
        assertThat(moved.value()).isCloseTo(truth.value(), within(moved.error() + truth.error()));
    }

    private static double onPlan(PricedTrade base, String model, MarketPoint point) {
        PricingProblem moved = base.trade()
                .moved(
                        Pricing.market(market(point.spot, point.rate, START)),
                        Pricing.read(point.model(model), ModelSpec.class))
                .problem();
        CliquetPayoff payoff = (CliquetPayoff) moved.payoff();
        double[] years = Arrays.stream(payoff.periods().years())
                .map(time -> time > 0 ? time - point.elapsed : 0)
                .toArray();
        double[] drifts = payoff.periods().drifts().clone();
        drifts[0] -= (point.rate - 0.01) * point.elapsed;
        moved = moved.withPayoff(
                new CliquetPayoff(payoff.formula(), payoff.past(), new OpenPeriods(years, drifts), payoff.aggregate()));
        return base.valuation().plan().reprice(moved).orElseThrow().value();
    }

    private static PricedTrade price(String terms, String model, MarketPoint point) {
        double start = START - point.elapsed;
        return Pricing.price(
                CliquetConvolutionPricerTest.cliquet(terms, start, start + 0.5, 6),
                market(point.spot, point.rate, start),
                point.model(model),
                Pricing.AUTO);
    }

    private static Estimate gamma(String contract, double start, String model) {
        PricedTrade base = Pricing.price(contract, market(101, 0.03, start), model, Pricing.AUTO);
        DoubleFunction<Estimate> at =
                spot -> reprice(base, Pricing.market(market(spot, 0.03, start)), Pricing.read(model, ModelSpec.class));
        return at.apply(101.1).plus(1, at.apply(100.9)).plus(-2, base.presentValue());
    }

    private static String market(double spot, double rate, double start) {
        return "{rate:" + rate + ",assets:[{name:'A',dividendYield:0.01,spot:" + spot + ",fixings:[{fixingYears:"
                + start + ",price:100}]}]}";
    }
}
