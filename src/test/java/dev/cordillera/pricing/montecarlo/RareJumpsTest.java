package dev.cordillera.pricing.montecarlo;

import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;

import dev.cordillera.pricing.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RareJumpsTest {
    private static final String MERTON =
            "{type:'MERTON',volatility:0.09,jumpIntensity:0.2,jumpMean:-0.2,jumpVolatility:0.1}";

    /** A sample of 2,048 paths expects about half a jump. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                MERTON,
                "{type:'BATES',v0:0.01,kappa:2,theta:0.03,sigma:0.5,rho:-0.7,jumpIntensity:0.2,jumpMean:-0.2,"
                        + "jumpVolatility:0.1}",
                "{type:'VARIANCE_GAMMA',sigma:0.2,nu:4,theta:-0.1}"
            })
    void theErrorOfAPutInItsLastHoursCoversJumpsThatWereNotDrawn(String model) {
        String put = "{type:'EUROPEAN',optionType:'PUT',strike:99.9,expiryYears:0.001,notional:1}";
        double truth = price(put, MARKET, model, "{type:'FFT'}").presentValue().value();

        for (int seed = 1; seed <= 20; seed++) {
            String method = "{type:'MONTE_CARLO',controlVariates:false,paths:2048,seed:" + seed + "}";
            assertAgrees(price(put, MARKET, model, method).presentValue(), truth, 0.05);
        }
    }

    @Test
    void aPayoffThatIsItsOwnControlStaysExact() {
        String swap = "{type:'VARIANCE_SWAP',varianceNotional:1e-4,varianceStrike:0.04,"
                + "schedule:{type:'UNIFORM',endYears:0.004,periods:1}}";
        Estimate simulated =
                price(swap, MARKET, MERTON, "{type:'MONTE_CARLO',paths:2048}").presentValue();

        assertAgrees(
                simulated,
                price(swap, MARKET, MERTON, "{type:'CLOSED_FORM'}")
                        .presentValue()
                        .value(),
                1e-12);
    }
}
