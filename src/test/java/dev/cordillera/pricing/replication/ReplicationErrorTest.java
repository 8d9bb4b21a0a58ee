package dev.cordillera.pricing.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that replication's error estimate and warnings cover what it misses. */
class ReplicationErrorTest {
    private static final String SURFACE = "{type:'IMPLIED_SURFACE'}";
    private static final String SWAP = "{type:'VARIANCE_SWAP',volatilityStrike:0.2,varianceNotional:1e-4,%s}";
    private static final String YEAR = "schedule:{type:'CONTINUOUS',endYears:1}";
    private static final List<String> MODELS = List.of(
            Pricing.HESTON,
            "{type:'HESTON',v0:0.09,kappa:3,theta:0.04,sigma:0.8,rho:-0.8}",
            "{type:'HESTON',v0:0.04,kappa:1,theta:0.06,sigma:0.5,rho:0}");
    private static final List<String> CONTRACTS = List.of(
            SWAP.formatted(YEAR),
            SWAP.formatted("schedule:{type:'CONTINUOUS',startYears:0.5,endYears:1}"),
            SWAP.formatted("schedule:{type:'CONTINUOUS',endYears:0.75}"),
            "{type:'VOLATILITY_SWAP',volatilityStrike:0.2,vegaNotional:0.01," + YEAR + "}",
            QuotedMarkets.european("PUT", 95, 1));

    private static PricedTrade replicated(String contract, String market) {
        return Pricing.price(contract, market, SURFACE, Pricing.AUTO);
    }

    @ParameterizedTest
    @CsvSource({"90,110,10,0.025", "80,120,10,0.013", "60,140,10,0.007", "30,170,5,0.006"})
    void theErrorHoldsHoweverFewTheStrikes(double from, double to, double step, double largestError) {
        for (String model : MODELS) {
            String market = QuotedMarkets.market(
                    0.03, 0.01, QuotedMarkets.strikes(from, to, step), QuotedMarkets.of(model), 0.5, 1);
            for (String contract : CONTRACTS) {
                Estimate estimate = replicated(contract, market).presentValue();
                assertThat(estimate.error()).isLessThan(largestError);
                assertThat(estimate.value())
                        .as("%s under %s", contract, model)
                        .isCloseTo(Pricing.value(contract, market, model), within(3 * estimate.error()));
            }
        }
    }

    @Test
    void withJumpsTheStripGivesTheLogContractWhichIsBelowTheVariance() {
        String merton = "{type:'MERTON',volatility:0.17,jumpIntensity:0.6,jumpMean:-0.12,jumpVolatility:0.1}";
        String market =
                QuotedMarkets.market(0.03, 0.01, QuotedMarkets.strikes(20, 200, 5), QuotedMarkets.of(merton), 1);
        double logContract = 0.17 * 0.17 + 2 * 0.6 * (StrictMath.expm1(-0.12 + 0.01 / 2) + 0.12);
        double variance = 0.17 * 0.17 + 0.6 * (0.12 * 0.12 + 0.01);
        assertThat(replicated(SWAP.formatted(YEAR), market).analytics().fairVariance())
                .isCloseTo(logContract, within(2e-6))
                .isLessThan(variance - 9e-4);
    }

    @Test
    void aCorridorReportsTheRepairOfAnEarlierExpiryWhichAPlainSwapDoesNotDependOn() {
        String market = QuotedMarkets.market(
                0.03,
                0.01,
                QuotedMarkets.strikes(40, 250, 5),
                (strike, years) -> strike == 100 && years == 0.5 ? 0.28 : 0.25,
                0.5,
                1);
        assertThat(replicated(SWAP.formatted(YEAR), market).warnings()).isEmpty();
        assertThat(replicated(SWAP.formatted(YEAR + ",corridor:{lower:90}"), market)
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("BUTTERFLY_ARBITRAGE");
    }

    @ParameterizedTest
    @CsvSource({"40,250,1,false", "40,250,1.5,true", "90,110,1,true"})
    void warnsPastTheLastExpiryAndWhereTheWingsCarryTheValue(double from, double to, double years, boolean warned) {
        String market =
                QuotedMarkets.market(0.03, 0.01, QuotedMarkets.strikes(from, to, 5), (strike, expiry) -> 0.25, 1);
        PricedTrade price = replicated(SWAP.formatted("schedule:{type:'CONTINUOUS',endYears:" + years + "}"), market);
        assertThat(price.warnings().stream().map(Warning::code))
                .isEqualTo(warned ? List.of("EXTRAPOLATED") : List.of());
    }
}
