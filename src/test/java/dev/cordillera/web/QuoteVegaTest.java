package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** QUOTE_VEGA through a fit, against central differences of refits to bumped quotes. */
class QuoteVegaTest {
    private static final double BUMP = 1e-3;
    private static final double BUMPED_EXPIRY = 1;
    private static final DoubleBinaryOperator SMILE = QuotedMarkets.of(Pricing.HESTON);
    /** Priced in closed form, so the only error is in the fitted parameters' derivatives with respect to the quotes. */
    private static final String SWAP =
            "{type:'VARIANCE_SWAP',volatilityStrike:0.2,varianceNotional:1,schedule:{type:'CONTINUOUS',endYears:1}}";

    /** The estimate must also be small, or a wide one would pass. */
    @ParameterizedTest
    @CsvSource({"BERGOMI, 0.02", "LOG_OU, 0.05", "FORWARD_VARIANCE, 0.01"})
    void aRefitLiesWithinThreeErrorEstimates(String family, double largestRelativeError) {
        JsonNode vega = price(family, 0, "['QUOTE_VEGA']").at("/greeks/1");
        double refit = (price(family, BUMP, "[]").get("presentValue").doubleValue()
                        - price(family, -BUMP, "[]").get("presentValue").doubleValue())
                / (2 * BUMP);

        double error = vega.get("errorEstimate").doubleValue();
        assertThat(vega.get("expiryYears").doubleValue()).isEqualTo(BUMPED_EXPIRY);
        assertThat(error).isLessThan(largestRelativeError * Math.abs(refit));
        assertThat(vega.get("value").doubleValue()).isCloseTo(refit, within(3 * error));
    }

    private static JsonNode price(String family, double bump, String greeks) {
        String market = QuotedMarkets.market(
                0.03,
                0.01,
                QuotedMarkets.strikes(80, 120, 10),
                (strike, years) -> SMILE.applyAsDouble(strike, years) + (years == BUMPED_EXPIRY ? bump : 0),
                0.5,
                BUMPED_EXPIRY);
        return Server.shared()
                .post(
                        "/v1/variance-swaps/price",
                        "{contract:%s,market:%s,model:{type:'FIT_TO_QUOTES',family:'%s'},greeks:%s}"
                                .formatted(SWAP, market, family, greeks))
                .ok();
    }
}
