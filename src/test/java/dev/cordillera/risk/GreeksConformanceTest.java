package dev.cordillera.risk;

import static dev.cordillera.risk.GreekName.DELTA;
import static dev.cordillera.risk.GreekName.DIVIDEND;
import static dev.cordillera.risk.GreekName.GAMMA;
import static dev.cordillera.risk.GreekName.PARAMETERS;
import static dev.cordillera.risk.GreekName.RHO;
import static dev.cordillera.risk.GreekName.SKEW;
import static dev.cordillera.risk.GreekName.THETA;
import static dev.cordillera.risk.GreekName.VEGA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.risk.factor.MarketAndModel;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model's Greeks against fresh prices of moved inputs, on other grids and another seed. */
class GreeksConformanceTest {
    private static final String RUNNING =
            "schedule:{type:'UNIFORM',startYears:-0.1,endYears:0.65,periods:3},initialLevel:97";
    private static final List<String> CONTRACTS = List.of(
            QuotedMarkets.european("PUT", 95, 0.4),
            "{type:'VARIANCE_SWAP',volatilityStrike:0.2,vegaNotional:1," + RUNNING + "}",
            "{type:'CLIQUET',localFloor:-0.05,localCap:0.06,globalFloor:0,notional:100," + RUNNING + "}");

    /** Their Greeks come from code that every model shares, so a model with jumps and one without suffice. */
    private static final List<String> FURTHER_CONTRACTS = List.of(
            "{type:'CLIQUET',localFloor:0,localCap:0.06,periodsPerCoupon:1,notional:100," + RUNNING + "}",
            "{type:'NAPOLEON',coupon:0.03,periodsPerCoupon:1,reinvestCoupons:true,notional:30," + RUNNING + "}",
            "{type:'VARIANCE_SWAP',returnType:'SIMPLE',volatilityStrike:0.2,vegaNotional:0.3," + RUNNING + "}",
            "{type:'VARIANCE_SWAP',knockOut:{upper:110},volatilityStrike:0.2,vegaNotional:0.1," + RUNNING + "}",
            "{type:'VOLATILITY_AVERAGE_SWAP',volatilityStrike:0.2,vegaNotional:0.3," + RUNNING + "}",
            "{type:'VOLATILITY_AVERAGE_SWAP',volatilityStrike:0.2,vegaNotional:1,"
                    + "schedule:{type:'CONTINUOUS',endYears:0.65}}",
            "{type:'ATLAS',strike:1,averagingPeriods:2,notional:30,initialLevels:[{asset:'A',level:97}],"
                    + "schedule:{type:'UNIFORM',startYears:-0.1,endYears:0.65,periods:3}}");

    private static final List<String> FURTHER_MODELS = List.of("HESTON", "MERTON");
    private static final MarketState MARKET = Pricing.market(QuotedMarkets.market(
            0.03,
            0.01,
            QuotedMarkets.strikes(40, 200, 10),
            (strike, years) -> 0.22 - 0.08 * Math.tanh(Math.log(strike / 100)),
            0.15,
            0.25,
            0.4,
            0.65,
            1));

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (Class<?> type : TaggedUnionMember.members(AssetModel.class)) {
            AssetModel model = Pricing.read(
                    Files.readString(
                            Path.of("src/main/resources/samples/models", TaggedUnionMember.typeOf(type) + ".json")),
                    AssetModel.class);
            int before = cases.size();
            List<String> contracts = new ArrayList<>(CONTRACTS);
            if (FURTHER_MODELS.contains(model.type())) {
                contracts.addAll(FURTHER_CONTRACTS);
            }
            for (String terms : contracts) {
                priced(Pricing.read(terms, PayoffContract.class), model)
                        .ifPresent(price -> cases.add(Arguments.of(
                                model.type() + " " + price.trade().contract().type(), price, cases.size() == before)));
            }
            assertThat(cases.size()).as(model.type()).isGreaterThan(before);
        }
        return cases.stream();
    }

    /** By AUTO, or on fixed paths where that would simulate. */
    private static Optional<PricedTrade> priced(PayoffContract contract, AssetModel model) {
        try {
            return Pricing.ENGINE.methodsFor(contract, MARKET, model).stream()
                    .findFirst()
                    .map(first -> price(contract, MARKET, model, first.equals("MONTE_CARLO") ? paths(1) : Auto.DEFAULT))
                    .map(price ->
                            price.method() instanceof MonteCarlo ? price(contract, MARKET, model, paths(1)) : price);
        } catch (UnsupportedCombination e) {
            return Optional.empty();
        }
    }

    private static MethodSpec paths(int seed) {
        return Pricing.read("{type:'MONTE_CARLO',paths:16384,stepsPerYear:32,seed:" + seed + "}", MethodSpec.class);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void greeksAgreeWithRepricing(String name, PricedTrade price, boolean withParameters) {
        PayoffContract contract = price.trade().contract();
        AssetModel model = (AssetModel) price.trade().model();
        boolean simulated = price.method() instanceof MonteCarlo;
        MethodSpec other = simulated ? paths(2) : Auto.DEFAULT;
        List<Greek> greeks = GreeksFixtures.greeks(price, GreekEstimator.AUTO, DELTA, GAMMA, RHO, THETA, DIVIDEND);
        BiFunction<MarketState, AssetModel, Estimate> value = (market, moved) -> {
            Estimate estimate = price(contract, market, moved, other).presentValue();
            // The Greek is on the same steps, so their bias cannot part it from this reference.
            // The uncertainty that the quotes leave is common to both sides too.
            return simulated
                    ? estimate.withErrors(0, 0).withStepBiasesOf(Estimate.known(0))
                    : model.readsQuotes()
                            ? Estimate.deterministic(estimate.value(), 0, estimate.roughError())
                            : estimate;
        };
        DoubleFunction<Estimate> bySpot =
                once(move -> value.apply(MARKET.spotScaled(asset -> true, 1 + move / 100), model));

        double spotStep = simulated ? 2 : 0.25;
        compare(greeks.get(0), step -> slope(bySpot, step), spotStep, 10);
        compare(
                greeks.get(1),
                step -> bySpot.apply(step)
                        .plus(1, bySpot.apply(-step))
                        .plus(-2, bySpot.apply(0))
                        .times(1 / (step * step)),
                spotStep,
                100);
        compare(greeks.get(2), step -> slope(move -> value.apply(MARKET.rateShifted(move), model), step), 0.01, 0.2);
        DoubleFunction<Estimate> byTime =
                once(move -> move == 0 ? bySpot.apply(0) : value.apply(MARKET.rolled(move), model));
        compare(
                greeks.get(3),
                step -> byTime.apply(step)
                        .times(4)
                        .plus(-3, byTime.apply(0))
                        .plus(-1, byTime.apply(2 * step))
                        .times(0.5 / step),
                0.01,
                0.15);
        compare(
                greeks.get(4),
                step -> slope(move -> value.apply(MARKET.dividendShifted(asset -> true, move), model), step),
                0.01,
                0.2);
        if (model.readsQuotes()) {
            compare(
                    GreeksFixtures.greek(price, SKEW),
                    step -> slope(
                            move -> value.apply(MARKET.quotesShifted(asset -> true, QuoteShift.skew(move)), model),
                            step),
                    0.01,
                    0.2);
            compare(
                    GreeksFixtures.greek(price, VEGA),
                    step -> slope(move -> value.apply(MARKET.quotesShifted(asset -> true, years -> move), model), step),
                    0.005,
                    0.2);
        } else if (MarketAndModel.levels(model).length > 0) {
            compare(
                    GreeksFixtures.greek(price, VEGA),
                    step -> slope(move -> value.apply(MARKET, moreVolatile(model, move)), step),
                    0.005,
                    0.2);
        }
        List<Greek> rows = withParameters ? GreeksFixtures.greeks(price, GreekEstimator.AUTO, PARAMETERS) : List.of();
        for (int i = 0; i < rows.size(); i++) {
            ModelParameter parameter = model.parameters().get(i);
            int index = i;
            double size = Math.max(Math.abs(parameter.value()), 0.02);
            if (parameter.value() + 0.1 * size < parameter.domain().max()
                    && parameter.value() - 0.1 * size > parameter.domain().min()) {
                compare(
                        rows.get(i),
                        step -> slope(move -> value.apply(MARKET, model.shifted(index, move)), step),
                        0.04 * size,
                        size);
            }
        }
    }

    /**
     * The contracts are worth a few units, so an error of 0.15 over the span of a typical move is small beside any Greek
     * that matters.
     */
    private static void compare(Greek greek, DoubleFunction<Estimate> difference, double step, double span) {
        Estimate narrow = difference.apply(step);
        Estimate correction = narrow.plus(-1, difference.apply(2 * step)).times(1.0 / 3);
        Estimate reference = narrow.plus(1, correction);
        double error = Math.hypot(greek.errorEstimate(), Math.hypot(reference.error(), correction.value() / 3));

        assertThat(error * span).as("error of %s", greek).isLessThan(greek.name() == GAMMA ? 0.5 : 0.15);
        assertThat(greek.value()).as("%s", greek).isCloseTo(reference.value(), within(4 * error + 1e-10));
    }

    private static Estimate slope(DoubleFunction<Estimate> value, double step) {
        return value.apply(step).plus(-1, value.apply(-step)).times(0.5 / step);
    }

    private static DoubleFunction<Estimate> once(DoubleFunction<Estimate> value) {
        Map<Double, Estimate> known = new HashMap<>();
        return move -> known.computeIfAbsent(move, value::apply);
    }

    private static AssetModel moreVolatile(AssetModel model, double move) {
        return model.with(model.parameters().stream()
                .mapToDouble(parameter -> switch (parameter.domain().volatilityRole()) {
                    case NONE -> parameter.value();
                    case VOLATILITY -> parameter.value() + move;
                    case VARIANCE -> Math.pow(Math.sqrt(parameter.value()) + move, 2);
                })
                .toArray());
    }

    private static PricedTrade price(PayoffContract contract, MarketState market, AssetModel model, MethodSpec method) {
        return Pricing.ENGINE.price(contract, market, model, method, Execution.SERIAL);
    }
}
