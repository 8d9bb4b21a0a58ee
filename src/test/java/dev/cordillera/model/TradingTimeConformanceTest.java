package dev.cordillera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.samples.SampleTrade;
import dev.cordillera.facade.samples.SampleTrades;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.market.TradingTime;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.ExchangeDays;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every sample model, with every kind of contract and method. With no rates, a trade on the clock is the same trade in
 * calendar time with each observation moved to its model time.
 */
class TradingTimeConformanceTest {
    /** A Thursday, so days 2, 3, 9 and 10 are closed. */
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 11);

    private static final int[] QUOTED_DAYS = {8, 18, 29, 46};

    private static final double ROUNDING = 1e-9;

    /** What transforms aim for on these contracts, whose size is 100. */
    private static final double FINE_TOLERANCE = 1e-6;

    private static final String SIMULATION = "{type:'MONTE_CARLO',paths:512,stepsPerYear:64";

    /** The last few serve only where the contract and the model are of their kind. */
    private static final List<String> METHODS = List.of(
            "{type:'CLOSED_FORM'}",
            "{type:'FFT'}",
            "{type:'REPLICATION'}",
            SIMULATION + "}",
            "{type:'EXPANSION'}",
            "{type:'EXPANSION',kind:'SHORT_DATED'}",
            "{type:'BOUND',side:'LOWER'}",
            "{type:'DENSITY_QMC'}",
            "{type:'FFT',discreteSampling:'ADJUSTMENT'}",
            "{type:'FFT',discreteSampling:'COMPOSITION'}",
            SIMULATION + ",sampling:'STRATIFIED'}",
            SIMULATION + ",conditioning:'NORMAL'}",
            SIMULATION + ",conditioning:'BLACK_SCHOLES'}");

    private static final String SAMPLING = "annualizationFactor:40,expectedReturns:5,SCHEDULE}";

    /** A return of zero adds nothing to any of these, so a period without model time can be left out. */
    private static final List<String> CONTRACTS = List.of(
            "{type:'EUROPEAN',optionType:'PUT',strike:99,notional:1,expiryYears:END}",
            "{type:'FORWARD_START',optionType:'CALL',strike:1,notional:100,startYears:MIDDLE,expiryYears:END}",
            "{type:'VARIANCE_SWAP',volatilityStrike:0.2,varianceNotional:0.01," + SAMPLING,
            "{type:'VARIANCE_OPTION',optionType:'PUT',volatilityStrike:0.2,varianceNotional:0.01," + SAMPLING,
            "{type:'VARIANCE_SWAP',corridor:{lower:96,upper:105},volatilityStrike:0.2,varianceNotional:0.01,"
                    + SAMPLING,
            "{type:'VARIANCE_SWAP',corridor:{lower:96,upper:105},CONTINUOUS}",
            "{type:'VOLATILITY_AVERAGE_SWAP',volatilityStrike:0.2,vegaNotional:1," + SAMPLING,
            "{type:'VARIANCE_OPTION',optionType:'PUT',CONTINUOUS}",
            "{type:'VARIANCE_SWAP',gammaWeighted:true,capMultiple:3,CONTINUOUS}",
            "{type:'CLIQUET',localFloor:-0.02,localCap:0.03,globalFloor:0,notional:100,SCHEDULE}",
            "{type:'ALTIPLANO',coupon:0.1,strike:1,lowerBarrier:0.95,notional:100,SCHEDULE}");

    /** The days after today on which a schedule observes, and the weight of a closed day. */
    private record ObservedDays(double weight, int... days) {
        ExchangeDays clock() {
            return new ExchangeDays(TODAY, "WEEKDAYS", weight);
        }

        /** Two assets with the same smile. Its total variances are the same whichever time the expiries are given in. */
        String market(IntToDoubleFunction time) {
            StringJoiner quotes = new StringJoiner(",");
            for (int day : QUOTED_DAYS) {
                double root = Math.sqrt(clock().modelYears(day));
                double years = time.applyAsDouble(day);
                for (int k = -6; k <= 4; k++) {
                    double deviation = root * (0.2 - 0.03 * Math.tanh(k / 4.0));
                    quotes.add("{expiryYears:%s,strike:%s,impliedVolatility:%s}"
                            .formatted(years, 100 * Math.exp(0.1 * k * root), deviation / Math.sqrt(years)));
                }
            }
            return "{rate:0,assets:[{name:'A',spot:100,quotes:[%1$s]},{name:'B',spot:100,quotes:[%1$s]}]}"
                    .formatted(quotes);
        }

        String onClock(String contract) {
            return fill(contract, day -> day / 365.0);
        }

        String inCalendarTime(String contract) {
            return fill(contract, clock()::modelYears);
        }

        /** A continuous contract's strike and notional undo its annualisation, so that it pays on the variation itself. */
        private String fill(String contract, IntToDoubleFunction time) {
            double[] years = Arrays.stream(days).mapToDouble(time).distinct().toArray();
            double start = years[0];
            double end = years[years.length - 1];
            return contract.replace(
                            "CONTINUOUS",
                            "varianceStrike:%s,varianceNotional:%s,schedule:{type:'CONTINUOUS',startYears:%s,endYears:%s}"
                                    .formatted(0.004 / (end - start), (end - start) / 10, start, end))
                    .replace("SCHEDULE", "schedule:{type:'LISTED',years:" + Arrays.toString(years) + "}")
                    .replace("MIDDLE", Double.toString(time.applyAsDouble(days[2])))
                    .replace("END", Double.toString(end));
        }

        @Override
        public String toString() {
            return "weight " + weight + ", days " + Arrays.toString(days);
        }
    }

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (Class<?> type : TaggedUnionMember.members(AssetModel.class)) {
            String name = TaggedUnionMember.typeOf(type);
            String model = Files.readString(Path.of("src/main/resources/samples/models", name + ".json"));
            cases.add(Arguments.of(name, new ObservedDays(0.3, 0, 8, 11, 17, 30, 40), model));
            cases.add(Arguments.of(name, new ObservedDays(0, 1, 2, 3, 15, 16, 25, 36, 38), model));
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0}, {1}")
    @MethodSource("cases")
    void aTradeOnTheClockIsTheSameTradeAtItsModelTimes(String name, ObservedDays schedule, String assetModel) {
        SoftAssertions softly = new SoftAssertions();
        String plain = schedule.market(schedule.clock()::modelYears);
        String clocked = schedule.clock().added(schedule.market(day -> day / 365.0));
        int compared = 0;
        for (String terms : CONTRACTS) {
            boolean basket = terms.contains("ALTIPLANO");
            String contract = basket ? terms : terms.replaceFirst(",", ",underlying:'A',");
            String model = basket
                    ? "{type:'BASKET',marginals:[{asset:'A',model:%1$s},{asset:'B',model:%1$s}]}".formatted(assetModel)
                    : assetModel;
            for (String method : METHODS) {
                Estimate expected;
                try {
                    expected = Pricing.price(schedule.inCalendarTime(contract), plain, model, method)
                            .presentValue();
                } catch (UnsupportedCombination | NoConvergence refused) {
                    continue;
                }
                compared++;
                softly.assertThatCode(() -> {
                            Estimate actual = Pricing.price(schedule.onClock(contract), clocked, model, method)
                                    .presentValue();
                            // Both draw the same paths, so they differ by less than independent samples would.
                            assertThat(actual.value())
                                    .isCloseTo(expected.value(), within(expected.error() + actual.error() + ROUNDING));
                            assertThat(actual.error()).isLessThan(2 * expected.error() + FINE_TOLERANCE);
                        })
                        .as("%s by %s", terms, method)
                        .doesNotThrowAnyException();
            }
        }
        softly.assertAll();
        assertThat(compared).isPositive();
    }

    /** The samples are valued on a Friday. */
    @Test
    void everySampleTradeKeepsItsMethodsOnTheClock() {
        IdentityHashMap<Market, MarketState> clocked = new IdentityHashMap<>();
        for (SampleTrade sample : SampleTrades.all()) {
            List<String> methods = sample.methods(Pricing.ENGINE);
            if (sample.contract() instanceof PayoffContract contract && !methods.isEmpty()) {
                MarketState market = clocked.computeIfAbsent(
                        sample.market().market(),
                        plain -> MarketState.of(new Market(
                                plain.valuationDate(),
                                null,
                                plain.rate(),
                                null,
                                plain.assets(),
                                new TradingTime("XNYS", 0))));

                assertThat(Pricing.ENGINE.methodsFor(contract, market, sample.model()))
                        .as(
                                "%s, %s, under %s",
                                contract.type(),
                                sample.variant(),
                                sample.assetModel().type())
                        .isEqualTo(methods);
            }
        }
    }
}
