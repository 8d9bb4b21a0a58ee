package dev.cordillera.pricing.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.HedgeOption;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.DividendStock;
import dev.cordillera.support.FacadeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variance swaps replicated through dividends. Each pays its realised variance, undiscounted. */
class DividendReplicationTest {
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";
    private static final double[] EXPIRIES = {0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1};

    private static String swap(boolean adjusted, String schedule) {
        return "{type:'VARIANCE_SWAP',varianceStrike:0,varianceNotional:%s,adjustForDividends:%s,schedule:%s}"
                .formatted(1e-4 * Math.exp(DividendStock.RATE), adjusted, schedule);
    }

    static Stream<Arguments> stocks() {
        return Stream.of(DividendStock.TYPICAL, DividendStock.HEAVY, DividendStock.PROPORTIONAL)
                .flatMap(stock -> Stream.of(Arguments.of(stock, true), Arguments.of(stock, false)));
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void aContinuousSwapIsWhatItosLemmaGives(DividendStock stock, boolean adjusted) {
        String swap = swap(adjusted, "{type:'CONTINUOUS',endYears:1}");
        String market = stock.market(stock.quotes((k, years) -> 0.25, EXPIRIES));
        double truth = stock.continuousVariance(0.25, 1, adjusted);

        Estimate replicated = Pricing.price(swap, market, SURFACE, Pricing.AUTO).presentValue();
        Estimate modelled = Pricing.price(swap, market, Pricing.BLACK_SCHOLES, "{type:'AUTO',tolerance:1e-5}")
                .presentValue();

        Pricing.assertAgrees(replicated, truth, 3e-5);
        Pricing.assertAgrees(modelled, truth, 1e-5);
    }

    /** The simulation is of the model that made the quotes, so it owes nothing to the surface. */
    @ParameterizedTest
    @MethodSource("stocks")
    void aSampledSwapOnHestonsQuotesIsHestonsValue(DividendStock stock, boolean adjusted) {
        DoubleBinaryOperator heston = QuotedMarkets.of(Pricing.HESTON);
        String market = stock.market(stock.quotes(
                (k, years) -> heston.applyAsDouble(100 * Math.exp(0.02 * years + k), years), EXPIRIES));
        for (String schedule : List.of(
                "{type:'UNIFORM',endYears:1,periods:64}",
                "{type:'UNIFORM',endYears:1,periods:6}",
                "{type:'UNIFORM',startYears:0.3,endYears:1,periods:35}",
                "{type:'UNIFORM',startYears:-0.1,endYears:1,periods:3},initialLevel:104")) {
            String swap = swap(adjusted, schedule);
            Estimate truth = Pricing.price(swap, market, Pricing.HESTON, "{type:'AUTO',tolerance:1e-5}")
                    .presentValue();
            Estimate replicated =
                    Pricing.price(swap, market, SURFACE, Pricing.AUTO).presentValue();
            assertThat(replicated.error()).as(schedule).isLessThan(0.05 * truth.value());
            assertThat(replicated.value())
                    .as(schedule)
                    .isCloseTo(truth.value(), within(3 * Math.hypot(truth.error(), replicated.error())));
        }
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void theListedOptionsCostWhatTheSwapIsWorth(DividendStock stock, boolean adjusted) {
        String market = stock.market(stock.quotes((k, years) -> 0.25, EXPIRIES));
        PricedTrade swap =
                Pricing.price(swap(adjusted, "{type:'CONTINUOUS',endYears:1}"), market, SURFACE, Pricing.AUTO);
        double cost = 0;
        for (HedgeOption option : swap.analytics().replicatingStrip()) {
            assertThat(market).contains("strike:" + option.strike() + ",");
            cost += option.quantity()
                    * Pricing.value(
                            QuotedMarkets.european(option.optionType().name(), option.strike(), option.expiryYears()),
                            market,
                            SURFACE);
        }
        double fallsOfTheForward = adjusted
                ? 0
                : Arrays.stream(stock.dividends())
                        .filter(each -> each[0] <= 1)
                        .mapToDouble(each -> Math.pow(
                                Math.log1p(stock.paid(each[0], stock.forward(each[0])) / stock.forward(each[0])), 2))
                        .sum();

        // Strikes 10% apart overstate a strip by a sixth of that squared, which is 2.7% of this variance.
        assertThat(cost / (swap.presentValue().value() - fallsOfTheForward)).isBetween(1.0, 1.04);
    }

    @ParameterizedTest
    @ValueSource(strings = {"corridor:{lower:90},", "gammaWeighted:true,"})
    void aWeightedSwapIsLeftToTheModels(String weight) {
        String swap = swap(true, "{type:'CONTINUOUS',endYears:1}").replace("schedule", weight + "schedule");
        for (DividendStock stock : List.of(DividendStock.TYPICAL, DividendStock.PROPORTIONAL)) {
            String market = stock.market(stock.quotes((k, years) -> 0.25, 1));

            assertThat(FacadeRequests.refusal("/model", () -> Pricing.value(swap, market, SURFACE)))
                    .contains("LOCAL_VOLATILITY");
        }
    }
}
