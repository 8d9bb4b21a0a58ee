package dev.cordillera.pricing.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Trades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corridors that test the closing price, against simulation of the model that made the quotes. */
class CorridorReplicationTest {
    /** Near a fit to March 2020. Above the spot, volatility is a fraction of its mean. */
    private static final String CRISIS = "{type:'HESTON',v0:0.6,kappa:8,theta:0.1,sigma:4,rho:-0.77}";

    private static final String CRISIS_QUOTES = QuotedMarkets.market(
            0.03, 0.01, QuotedMarkets.strikes(50, 160, 5), QuotedMarkets.of(CRISIS), 0.1, 0.25, 0.5);

    private static String swap(String corridor, double start, int periods) {
        return Trades.with(
                Trades.onVariance("SWAP", 0.1, Trades.uniform(start, 0.5, periods)),
                "initialLevel:100,corridor:{" + corridor + "}");
    }

    private static PricedTrade replicated(String swap, String market) {
        return Pricing.price(swap, market, "{type:'IMPLIED_SURFACE'}", Pricing.AUTO);
    }

    private static Estimate simulated(String swap, String model) {
        return Pricing.price(swap, Pricing.MARKET, model, "{type:'MONTE_CARLO',paths:65536}")
                .presentValue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lower:125,test:'BOTH'                     | 0    | 126 | 0.002
            lower:125,test:'CURRENT'                  | 0    | 63  | 0.002
            lower:80,test:'BOTH',conditional:true     | 0    | 126 | 0.012
            lower:120,test:'CURRENT'                  | -0.1 | 1   | 0.001
            lower:80,upper:125,test:'BOTH'            | -0.1 | 1   | 0.001
            """)
    void theErrorHoldsOnACrisisSkew(String corridor, double start, int periods, double largestError) {
        String swap = swap(corridor, start, periods);
        Estimate truth = simulated(swap, CRISIS);

        Estimate estimate = replicated(swap, CRISIS_QUOTES).presentValue();

        assertThat(estimate.error()).isLessThan(largestError);
        assertThat(estimate.value()).isCloseTo(truth.value(), within(3 * Math.hypot(estimate.error(), truth.error())));
    }

    @ParameterizedTest
    @CsvSource({"BOTH,false", "BOTH,true", "CURRENT,false"})
    void aCorridorNarrowerThanAReturnIsRightOnFlatQuotes(String test, boolean conditional) {
        String swap = swap("lower:98,upper:103,test:'" + test + "',conditional:" + conditional, 0, 6);
        String flat = QuotedMarkets.market(
                0.03, 0.01, QuotedMarkets.strikes(30, 300, 10), (strike, years) -> 0.25, 0.1, 0.25, 0.5);
        Estimate truth = simulated(swap, Pricing.BLACK_SCHOLES);

        Estimate estimate = replicated(swap, flat).presentValue();

        assertThat(estimate.error()).as("the grid's error").isLessThan(4e-5);
        assertThat(estimate.value()).isCloseTo(truth.value(), within(4 * Math.hypot(estimate.error(), truth.error())));
    }

    @Test
    void crossingsThatTheQuotesLeaveOpenAreRefusedWithTheCure() {
        assertThatThrownBy(() -> replicated(swap("lower:80,upper:120,test:'BOTH'", 0, 6), CRISIS_QUOTES))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContainingAll("cross its barriers", "FIT_TO_QUOTES");
    }
}
