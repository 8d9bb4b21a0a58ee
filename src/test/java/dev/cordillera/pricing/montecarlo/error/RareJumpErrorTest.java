package dev.cordillera.pricing.montecarlo.error;

import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Trades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RareJumpErrorTest {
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

    /** Jumps before the forward start are common, and do not affect the payoff. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                MERTON,
                "{type:'VARIANCE_GAMMA',sigma:0.2,nu:4,theta:-0.1}",
                "{type:'VG_SATO',sigma:0.2,nu:2,theta:-0.15,gamma:0.5}"
            })
    void soDoesTheErrorOfAShortSwapThatStartsLater(String model) {
        String swap = Trades.onVariance("SWAP", 0.04, Trades.continuous(5, 5.001));
        double truth = price(swap, MARKET, model, "{type:'CLOSED_FORM'}")
                .presentValue()
                .value();

        for (int seed = 1; seed <= 20; seed++) {
            assertAgrees(
                    price(swap, MARKET, model, "{type:'MONTE_CARLO',paths:2048,seed:" + seed + "}")
                            .presentValue(),
                    truth,
                    0.3);
        }
    }

    /** The first asset's jumps have no size, so it is lognormal however often they come. */
    @Test
    void oneAssetsCommonJumpsDoNotHideTheRareOnesOfAnother() {
        String everest = "{type:'EVEREST',notional:1,schedule:" + Trades.uniform(0, 0.001, 1) + "}";
        String market = "{rate:0,assets:[{name:'A',spot:100},{name:'B',spot:100}]}";
        String basket =
                "{type:'BASKET',marginals:[{asset:'A',model:{type:'MERTON',volatility:1e-9,jumpIntensity:500,jumpMean:0,jumpVolatility:0}},{asset:'B',model:"
                        + MERTON + "}],correlation:[[1,0],[0,1]]}";
        String put = "{type:'EUROPEAN',optionType:'PUT',strike:100,expiryYears:0.001,notional:0.01,underlying:'B'}";
        double truth =
                1 - price(put, market, MERTON, "{type:'FFT'}").presentValue().value();

        for (int seed = 1; seed <= 20; seed++) {
            String method = "{type:'MONTE_CARLO',controlVariates:false,paths:2048,seed:" + seed + "}";
            assertAgrees(price(everest, market, basket, method).presentValue(), truth, 5e-4);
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
