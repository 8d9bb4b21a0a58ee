package dev.cordillera.pricing.montecarlo.controls;

import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.vanilla;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounded payoffs whose control variates have much of their mean on paths too rare to sample. */
class ControlVariateScreenTest {
    private static final String HIGH_VOLATILITY = "{type:'BLACK_SCHOLES',volatility:2}";

    private static Estimate simulated(String contract, String model, int seed) {
        return price(contract, MARKET, model, "{type:'MONTE_CARLO',paths:8192,seed:" + seed + "}")
                .presentValue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aPutDoesNotInheritThePricesTail(int seed) {
        String put = vanilla("PUT", 1, 0, 10);
        assertThat(simulated(put, HIGH_VOLATILITY, seed).value())
                .isCloseTo(value(put, MARKET, HIGH_VOLATILITY), within(1e-3));
    }

    /** On one asset and one date it is a spread of calls. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void norDoesACappedHimalaya(int seed) {
        String himalaya = "{type:'HIMALAYA',aggregation:'SUM',globalFloor:0,globalCap:0.5,notional:1,schedule:"
                + uniform(0, 10, 1) + "}";
        double spread = value(vanilla("CALL", 1, 0, 10), MARKET, HIGH_VOLATILITY)
                - value(vanilla("CALL", 1.5, 0, 10), MARKET, HIGH_VOLATILITY);
        assertThat(simulated(himalaya, HIGH_VOLATILITY, seed).value()).isCloseTo(spread, within(3e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void norDoesACappedCliquet(int seed) {
        String cliquet = "{type:'CLIQUET',accumulation:'COMPOUND',globalFloor:0,globalCap:0.5,notional:1,schedule:"
                + uniform(0, 10, 2) + "}";
        double spread = value(vanilla("CALL", 1, 0, 10), MARKET, HIGH_VOLATILITY)
                - value(vanilla("CALL", 1.5, 0, 10), MARKET, HIGH_VOLATILITY);
        assertThat(simulated(cliquet, HIGH_VOLATILITY, seed).value()).isCloseTo(spread, within(6e-4));
    }

    /** The variance collapses on nearly all paths, and a few hold its mean. */
    @ParameterizedTest
    @ValueSource(ints = {2, 12})
    void norDoesACappedVolatilitySwap(int periods) {
        String swap =
                "{type:'VOLATILITY_SWAP',vegaNotional:1,volatilityStrike:0.2,capMultiple:2.5,annualizationFactor:2,schedule:"
                        + uniform(0, 5, periods) + "}";
        String model = "{type:'HESTON',v0:0.0001,kappa:0,theta:0,sigma:0.6,rho:-0.7}";
        String method = "{type:'MONTE_CARLO',stepsPerYear:24,%s}";
        Estimate bare = price(swap, MARKET, model, method.formatted("paths:65536,seed:2,controlVariates:false"))
                .presentValue();
        assertThat(price(swap, MARKET, model, method.formatted("paths:4096"))
                        .presentValue()
                        .value())
                .isCloseTo(bare.value(), within(0.03));
    }
}
