package dev.cordillera.risk.adjoint;

import static dev.cordillera.risk.GreekName.CORRELATION;
import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.VEGA;
import static dev.cordillera.risk.GreeksFixtures.assertHolds;
import static dev.cordillera.risk.GreeksFixtures.greeks;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.math.Normal;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreeksFixtures;
import dev.cordillera.support.Pricing;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Payoffs that jump, against closed forms. Rates are zero, and the volatility is 25%. */
class AdjointJumpsTest {
    private static final double VOLATILITY = 0.25;
    private static final String MARKET = GreeksFixtures.market(0, 100, 100);

    private static String script(int assets, int periods, String steps) {
        return "{type:'SCRIPTED',notional:1,underlyings:%s,initialLevels:%s,variables:{hit:0},events:[{schedule:{type:'UNIFORM',endYears:1,periods:%s},steps:[%s]}]}"
                .formatted(
                        assets == 1 ? "['A']" : "['A','B']",
                        assets == 1 ? "[{asset:'A',level:100}]" : "[{asset:'A',level:100},{asset:'B',level:95}]",
                        periods,
                        steps);
    }

    private static List<Greek> adjoints(String contract, String model, int paths, GreekName... names) {
        return greeks(
                Pricing.price(contract, MARKET, model, GreeksFixtures.simulated(paths)), GreekEstimator.ADJOINT, names);
    }

    /** Each is a digital put at 90. They repeat the comparison, tie it on many paths, or leave a NaN in the branch that is not taken. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{if:'performance[0] < 0.9',pay:'1'}",
                "{if:'performance[0] < 0.9 && price[0] < 90 && !(performance[0] > 0.9)',pay:'1'}",
                "{if:'max(0.9 - performance[0], 0) > 0',pay:'1'}",
                "{if:'performance[0] < 0.9',pay:'performance[0] < 0.9 ? 1 : 5'}",
                "{if:'performance[0] < 0.9',set:'hit',to:'1'},{if:'hit == 1',pay:'1'}",
                "{pay:'performance[0] < 0.9 ? 1 : (performance[0] < 0.5 ? clamp(sqrt(0.5 - price[0] / 100), 0, 1) : 0)'}"
            })
    void aDigitalHasBlacksGreeksHoweverItIsWritten(String steps) {
        double d2 = Math.log(1 / 0.9) / VOLATILITY - VOLATILITY / 2;
        List<Greek> rows = adjoints(script(1, 1, steps), Pricing.BLACK_SCHOLES, 65_536, DELTA, VEGA);

        assertHolds(rows.get(0), -Normal.density(d2) / (100 * VOLATILITY), 3e-4);
        assertHolds(rows.get(1), Normal.density(d2) * (d2 + VOLATILITY) / VOLATILITY, 0.02);
    }

    /** The chance that A's performance is the best is that of a normal being positive. */
    @Test
    void aRankingWrittenAsATie() {
        double deviation = VOLATILITY * Math.sqrt(2 * (1 - 0.5));
        double z = Math.log(0.95) / deviation;
        List<Greek> rows = adjoints(
                script(2, 1, "{if:'performance[0] == max(performance)',pay:'1'}"),
                GreeksFixtures.basket(Pricing.BLACK_SCHOLES, Pricing.BLACK_SCHOLES, ",correlation:[[1,0.5],[0.5,1]]"),
                131_072,
                DELTA,
                CORRELATION);

        assertHolds(rows.get(0), Normal.density(z) / (100 * deviation), 3e-4);
        assertHolds(rows.get(1), -Normal.density(z) / (100 * deviation), 3e-4);
        assertHolds(rows.get(2), Normal.density(z) * z, 0.01);
    }

    /** A one-touch that is watched weekly, against the exact recursion for its chance of survival. */
    @Test
    void aBarrierThatIsWatchedOften() {
        List<Greek> rows = adjoints(
                script(1, 52, "{if:'performance[0] < 0.8',pay:'1',stop:true}"),
                Pricing.BLACK_SCHOLES,
                32_768,
                DELTA,
                VEGA);

        assertHolds(rows.get(0), (survival(99.9, VOLATILITY) - survival(100.1, VOLATILITY)) / 0.2, 5e-4);
        assertHolds(rows.get(1), (survival(100, VOLATILITY - 1e-3) - survival(100, VOLATILITY + 1e-3)) / 2e-3, 0.06);
    }

    /** By the midpoint rule in the logarithm of the price over the barrier, with twenty nodes to a week's deviation. */
    private static double survival(double spot, double volatility) {
        double spacing = VOLATILITY / Math.sqrt(52) / 20;
        double deviation = volatility / Math.sqrt(52);
        double[] alive = new double[1000];
        Arrays.fill(alive, 1);
        for (int week = 1; week < 52; week++) {
            double[] later = alive;
            alive = IntStream.range(0, later.length)
                    .mapToDouble(i -> expected(later, (i + 0.5) * spacing, spacing, deviation))
                    .toArray();
        }
        return expected(alive, Math.log(spot / 80), spacing, deviation);
    }

    private static double expected(double[] values, double from, double spacing, double deviation) {
        double sum = 0;
        int middle = (int) (from / spacing);
        for (int j = Math.max(middle - 140, 0); j <= middle + 140; j++) {
            double z = ((j + 0.5) * spacing - from) / deviation + deviation / 2;
            sum += values[Math.min(j, values.length - 1)] * Normal.density(z) * spacing / deviation;
        }
        return sum;
    }

    /** With so many paths on one dimension, smoothing is all of the error, and its estimate must say so. */
    @Test
    void theSmoothingBiasIsInTheEstimate() {
        double d2 = Math.log(1 / 0.9) / VOLATILITY - VOLATILITY / 2;
        Greek vega = adjoints(script(1, 1, "{if:'performance[0] < 0.9',pay:'1'}"), Pricing.BLACK_SCHOLES, 262_144, VEGA)
                .get(0);

        double miss = Math.abs(vega.value() - Normal.density(d2) * (d2 + VOLATILITY) / VOLATILITY);
        assertThat(miss / vega.errorEstimate()).isBetween(0.5, 1.5);
    }

    /** A knock-in's redemption: a digital call, and the asset where that is out of the money. The branch's guard clamps the asset at the barrier. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{pay:'performance[0] >= 0.8 ? 1 : performance[0]'}",
                "{pay:'1'},{if:'price[0] < 80',pay:'-0.2 - max(0.8 - performance[0], 0)'}"
            })
    void aJumpWithAKinkOnItsThreshold(String steps) {
        DoubleBinaryOperator value = (spot, volatility) -> {
            double d2 = Math.log(spot / 80) / volatility - volatility / 2;
            return Normal.cdf(d2) + spot / 100 * Normal.cdf(-d2 - volatility);
        };
        List<Greek> rows = adjoints(script(1, 1, steps), Pricing.BLACK_SCHOLES, 8192, DELTA, VEGA);

        assertHolds(
                rows.get(0),
                (value.applyAsDouble(100.01, VOLATILITY) - value.applyAsDouble(99.99, VOLATILITY)) / 0.02,
                3e-5);
        assertHolds(
                rows.get(1),
                (value.applyAsDouble(100, VOLATILITY + 1e-4) - value.applyAsDouble(100, VOLATILITY - 1e-4)) / 2e-4,
                0.005);
    }
}
