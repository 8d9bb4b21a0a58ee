package dev.cordillera.model.heston;

import static dev.cordillera.support.Pricing.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Trades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The true values are from the study's partial differential equation on a fine grid, and are good to 2e-5. */
class HestonBasketStepTest {
    private static final String MARKET = "{rate:0,assets:[{name:'A',spot:100},{name:'B',spot:100}]}";
    private static final String CRISIS = crisis(-0.777);

    private static String crisis(double rho) {
        return "{type:'HESTON',v0:0.673,kappa:7,theta:0.125,sigma:4.52,rho:" + rho + "}";
    }

    private static Estimate everest(String first, String second, double correlation, double years, String sizes) {
        return Pricing.price(
                        "{type:'EVEREST',notional:1,schedule:" + Trades.uniform(0, years, 1) + "}",
                        MARKET,
                        "{type:'BASKET',marginals:[{asset:'A',model:%s},{asset:'B',model:%s}],correlation:[[1,%s],[%s,1]]}"
                                .formatted(first, second, correlation, correlation),
                        "{type:'MONTE_CARLO'," + sizes + "}")
                .presentValue();
    }

    /** Correlating the whole of each step's noise gives 0.8768 for the first. */
    @ParameterizedTest
    @CsvSource({"0.9,0.871086", "0.5,0.837104"})
    void aPairFarFromFellerIsWithinATenthOfAPercentAtSixtyFourSteps(double correlation, double truth) {
        Estimate price = everest(CRISIS, CRISIS, correlation, 1, "paths:131072,stepsPerYear:64");
        assertThat(price.value()).isCloseTo(truth, within(1e-3));
        assertAgrees(price, truth, 2e-3);
    }

    @Test
    void anOrdinaryPairNeedsFewSteps() {
        String model = "{type:'HESTON',v0:0.04,kappa:1.5,theta:0.04,sigma:0.6,rho:-0.7}";
        assertThat(everest(model, model, 0.7, 2, "paths:131072,stepsPerYear:16").value())
                .isCloseTo(0.904640, within(4e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void theEstimateCoversTheBiasThatIsLeftBesideAConstantVolatility(int steps) {
        Estimate price =
                everest(CRISIS, "{type:'BLACK_SCHOLES',volatility:0.3}", 0.9, 1, "paths:65536,stepsPerYear:" + steps);
        assertAgrees(price, 0.865229, 0.01);
    }

    @Test
    void theEstimateCoversTheBiasThatIsLeftWithoutSkew() {
        assertAgrees(everest(crisis(0), crisis(0), 0.9, 1, "paths:65536,stepsPerYear:32"), 0.813084, 0.02);
    }

    /** Paired with a constant asset, the minimum is 1 minus a put. */
    @ParameterizedTest
    @ValueSource(doubles = {-1, -0.777, 0})
    void eachAssetKeepsItsOwnLaw(double rho) {
        double put =
                Pricing.value(Trades.vanilla("PUT", 1, 0, 1), "{rate:0,assets:[{name:'A',spot:100}]}", crisis(rho));
        Estimate price =
                everest(crisis(rho), "{type:'BLACK_SCHOLES',volatility:0}", 0.9, 1, "paths:32768,stepsPerYear:64");
        assertAgrees(price, 1 - put, 2e-3);
    }
}
