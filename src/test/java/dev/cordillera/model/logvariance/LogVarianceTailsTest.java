package dev.cordillera.model.logvariance;

import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.MARKET;
import static dev.cordillera.support.Pricing.assertAgrees;
import static dev.cordillera.support.Pricing.price;
import static dev.cordillera.support.Pricing.value;
import static dev.cordillera.support.Trades.continuous;
import static dev.cordillera.support.Trades.onVariance;
import static dev.cordillera.support.Trades.uniform;
import static dev.cordillera.support.Trades.vanilla;
import static dev.cordillera.support.Trades.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Normal;
import dev.cordillera.pricing.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogVarianceTailsTest {

    private static final String FEW_PATHS = "{type:'MONTE_CARLO',paths:8192}";
    private static final String HIGH_VOL_OF_VOL = "{type:'HULL_WHITE',v0:0.04,mu:0,sigma:4,rho:-0.3}";

    private static void assertRefused(String contract, String model, String reason, String cure) {
        assertThatThrownBy(() -> value(contract, MARKET, model))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining(reason)
                .hasMessageContaining(cure);
    }

    private static double bound(String contract, String model, String side) {
        return price(contract, MARKET, model, "{type:'BOUND',side:'" + side + "'}")
                .presentValue()
                .value();
    }

    @Test
    void aVarianceCallKeepsTheMeanThatNoPathFinds() {
        String call = onVariance("CALL", 0.04, continuous(0, 1));
        Estimate simulated = price(call, MARKET, HIGH_VOL_OF_VOL, FEW_PATHS).presentValue();
        assertThat(simulated.error()).isLessThan(1e-4);
        assertThat(simulated.value())
                .isBetween(bound(call, HIGH_VOL_OF_VOL, "LOWER"), bound(call, HIGH_VOL_OF_VOL, "UPPER"));
    }

    @Test
    void theControlLowersTheErrorAndLeavesThePriceBetweenItsBounds() {
        String call = onVariance("CALL", 0.0625, continuous(0, 0.5));
        String scott = LogVariancePathsTest.SCOTT;
        Estimate controlled = price(call, MARKET, scott, FEW_PATHS).presentValue();
        Estimate plain = price(call, MARKET, scott, with(FEW_PATHS, "controlVariates:false"))
                .presentValue();
        assertThat(controlled.samplingError()).isLessThan(plain.samplingError() / 2);
        assertThat(controlled.value()).isBetween(bound(call, scott, "LOWER"), bound(call, scott, "UPPER"));
    }

    /** Without correlation the smile is symmetric, so a call at k is k puts at 1 / k. */
    @Test
    void aCallOnAHeavyTailObeysPutCallSymmetry() {
        String model = "{type:'SABR',alpha:0.3,beta:1,nu:1,rho:0}";
        String market = LogVariancePathsTest.NO_RATES;
        Estimate put = price(vanilla("PUT", 0.5, 0, 2), market, model, AUTO).presentValue();
        Estimate call = price(vanilla("CALL", 2, 0, 2), market, model, AUTO).presentValue();
        assertThat(call.value()).isCloseTo(2 * put.value(), within(4 * (call.error() + 2 * put.error())));
        assertThat(call.error()).isLessThan(2e-4);
    }

    @Test
    void aCallIsRefusedWhereThePriceLosesPartOfItsMean() {
        assertRefused(vanilla("CALL", 1, 0, 5), "{type:'SABR',alpha:0.3,beta:1,nu:1,rho:0.7}", "martingale", "put");
    }

    /** A mountain range on one asset is a vanilla. With a cap it is a spread of puts, which need no tail. */
    @Test
    void aMountainRangeOnSuchAnAssetIsPricedOnlyWithACap() {
        String model = "{type:'SABR',alpha:0.3,beta:1,nu:1,rho:0.7}";
        String terms = ",notional:1,schedule:" + uniform(0, 5, 1) + "}";
        String himalaya = "{type:'HIMALAYA',aggregation:'SUM',globalFloor:0" + terms;
        assertRefused("{type:'ATLAS',strike:1" + terms, model, "martingale", "cap");
        assertRefused("{type:'EVEREST'" + terms, model, "martingale", "cap");
        assertRefused("{type:'ALTIPLANO',coupon:0.1,strike:1,upperBarrier:1.5" + terms, model, "martingale", "cap");
        assertRefused(himalaya, model, "martingale", "cap");

        String market = LogVariancePathsTest.NO_RATES;
        Estimate low = price(vanilla("PUT", 1, 0, 5), market, model, FEW_PATHS).presentValue();
        Estimate high =
                price(vanilla("PUT", 1.5, 0, 5), market, model, FEW_PATHS).presentValue();
        Estimate capped =
                price(with(himalaya, "globalCap:0.5"), market, model, FEW_PATHS).presentValue();
        assertThat(capped.value())
                .isCloseTo(0.5 - high.value() + low.value(), within(4 * (capped.error() + low.error() + high.error())));
        assertThat(capped.error()).isLessThan(2e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"type:'ATLAS',strike:2", "type:'HIMALAYA',aggregation:'SUM',localFloor:1"})
    void aMountainRangeOnAHeavyMartingaleIsPricedByParity(String terms) {
        String model = "{type:'SABR',alpha:0.3,beta:1,nu:1,rho:0}";
        String market = LogVariancePathsTest.NO_RATES;
        Estimate put = price(vanilla("PUT", 0.5, 0, 2), market, model, AUTO).presentValue();
        Estimate call = price("{" + terms + ",notional:1,schedule:" + uniform(0, 2, 1) + "}", market, model, AUTO)
                .presentValue()
                .plus(terms.contains("Floor") ? -1 : 0);
        assertThat(call.value()).isCloseTo(2 * put.value(), within(4 * (call.error() + 2 * put.error())));
        assertThat(call.error()).isLessThan(2e-4);
    }

    @Test
    void aMeanThatRestsOnRarePathsCarriesAWarning() {
        String swap = onVariance("SWAP", 0.04, uniform(0, 1, 12));
        assertThat(price(swap, MARKET, HIGH_VOL_OF_VOL, AUTO).warnings())
                .extracting(Warning::code)
                .containsExactly("HEAVY_TAIL");
        assertThat(price(swap, MARKET, LogVariancePathsTest.SCOTT, AUTO).warnings())
                .isEmpty();
        assertThat(price(with(swap, "capMultiple:2"), MARKET, HIGH_VOL_OF_VOL, FEW_PATHS)
                        .warnings())
                .extracting(Warning::code)
                .doesNotContain("HEAVY_TAIL");
    }

    @Test
    void whatParityCannotTameIsRefused() {
        String corridor = with(onVariance("SWAP", 0.04, uniform(0, 1, 12)), "corridor:{upper:110}");
        assertRefused(corridor, HIGH_VOL_OF_VOL, "too rare", "capped");
    }

    /** Cox's model with beta 0 is Brownian motion, absorbed at zero; every absorbed path pays the cap. */
    @Test
    void wherePricesReachZeroOnlyBoundedPayoffsArePriced() {
        String normal = "{type:'SABR',alpha:50,beta:0,nu:0,rho:0}";
        String swap = onVariance("SWAP", 1, uniform(0, 2, 1));
        assertRefused(swap, normal, "reach zero", "capped");

        double deviation = 0.5 * Math.sqrt(2);
        double absorbed = 2 * Normal.cdf(-1 / deviation);
        double exact = absorbed * 1.25;
        double spacing = 1e-4;
        for (double x = spacing / 2; x < 8; x += spacing) {
            double density = (Normal.density((x - 1) / deviation) - Normal.density((x + 1) / deviation)) / deviation;
            exact += (Math.min(Math.pow(Math.log(x), 2) / 2, 2.25) - 1) * density * spacing;
        }
        assertAgrees(
                price(with(swap, "capMultiple:1.5"), LogVariancePathsTest.NO_RATES, normal, FEW_PATHS)
                        .presentValue(),
                exact,
                0.01);
    }
}
