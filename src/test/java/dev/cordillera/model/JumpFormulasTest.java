package dev.cordillera.model;

import static dev.cordillera.model.JumpModels.BATES;
import static dev.cordillera.model.JumpModels.FFT;
import static dev.cordillera.model.JumpModels.MERTON;
import static dev.cordillera.model.JumpModels.SATO;
import static dev.cordillera.model.JumpModels.SIMULATION;
import static dev.cordillera.model.JumpModels.VG;
import static dev.cordillera.model.JumpModels.european;
import static dev.cordillera.model.JumpModels.gamma;
import static dev.cordillera.model.JumpModels.merton;
import static dev.cordillera.model.JumpModels.onVariance;
import static dev.cordillera.model.JumpModels.sato;
import static dev.cordillera.model.JumpModels.schedule;
import static dev.cordillera.model.JumpModels.value;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.MARKET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.MarketState;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.support.Pricing;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulas of Merton, Bates, Variance Gamma and its Sato process, against independent figures and limits. */
class JumpFormulasTest {
    private static final String CAO = "{rate:0.057,assets:[{name:'A',spot:100}]}";

    /** References are Poisson sums of Black prices, and quadratures of them over the gamma clock. */
    @Test
    void vanillasMatchMixturesOfBlackPrices() {
        assertThat(Pricing.value(european("CALL", 90, 0.25), CAO, MERTON)).isCloseTo(12.61249896924, within(2e-6));
        assertThat(Pricing.value(european("CALL", 100, 0.2), CAO, VG)).isCloseTo(2.9191816108, within(2e-6));
        assertThat(Pricing.value(european("CALL", 98, 0.025), CAO, gamma(0.12, 0.2, -0.14)))
                .isCloseTo(2.375692640453, within(2e-6));
        assertThat(Pricing.value(european("CALL", 105, 0.5), CAO, SATO)).isCloseTo(6.6308366855, within(2e-6));
    }

    /** By scipy, over the gamma clock: a day with a large nu, no sigma, a small nu, and a heavy right tail. */
    @ParameterizedTest
    @CsvSource({
        "0.0027397260273972603, 99, 0.2, 2, -0.2, 0.047846926755195064",
        "0.5, 100, 0, 0.3, -0.3, 3.8033115015432895",
        "1, 90, 0.2, 0.001, -0.5, 3.015086313465139",
        "10, 120, 0.3, 0.8, 0.2, 41.19764337673223"
    })
    void extremeVarianceGammaPutsAreRight(
            double years, double strike, double sigma, double nu, double theta, double truth) {
        String put = european("PUT", strike, years);
        assertThat(value(put, gamma(sigma, nu, theta), FFT).value()).isCloseTo(truth, within(1e-6));
        Pricing.assertAgrees(value(put, gamma(sigma, nu, theta), SIMULATION), truth, 0.02 * truth);
    }

    @Test
    void withoutJumpsEachModelIsItsDiffusion() {
        String call = european("CALL", 105, 2);
        double black = Pricing.value(call, MARKET, Pricing.BLACK_SCHOLES);
        for (String model : List.of(
                merton(0.25, 0, -0.1, 0.1),
                merton(0.25, 9, 0, 0),
                gamma(0.25, 0, -0.3),
                gamma(0.25, 1e-10, 0.3),
                sato(0.25, 0, -0.3, 0.5))) {
            assertThat(value(call, model, FFT).value()).as(model).isCloseTo(black, within(1e-6));
            Pricing.assertAgrees(value(call, model, SIMULATION), black, 0.02);
        }
        assertThat(Pricing.value(call, MARKET, BATES.replace("jumpIntensity:0.5", "jumpIntensity:0")))
                .isCloseTo(Pricing.value(call, MARKET, Pricing.HESTON), within(1e-8));
    }

    /** The parameters are Cao's Table 5.2; the volatilities were recomputed, since Table 5.3 does not follow. */
    @ParameterizedTest
    @CsvSource({
        "0.2511, 0.3708, -0.2480, 0.4961, 0.292373, 0.295867",
        "0.4207, 0.0648, -0.3021, 0.3912, 0.558503, 0.560434",
        "0.2013, 0.1177, -0.4167, 0.4685, 0.265215, 0.267001",
        "0.2978, 0.3147, -0.3405, 0.4427, 0.401635, 0.407933",
        "0.3182, 0.2501, -0.2370, 0.5628, 0.288526, 0.290496",
        "0.4711, 0.1265, -0.6917, 0.4135, 0.649766, 0.658911",
        "0.3236, 0.4495, -0.3659, 0.4406, 0.459896, 0.470663",
        "0.3566, 0.1027, -0.7032, 0.4132, 0.517445, 0.523382",
        "0.3006, 0.3513, -0.1737, 0.4954, 0.318762, 0.321394",
        "0.2540, 0.5081, -0.2585, 0.5405, 0.279600, 0.283754"
    })
    void satoSwapsGiveBothOneMonthStrikes(
            double sigma, double nu, double theta, double gamma, double logContract, double variation) {
        Analytics analytics = swap(sato(sigma, nu, theta, gamma), 1.0 / 12);
        assertThat(analytics.logContractStrike()).isCloseTo(logContract, within(5e-7));
        assertThat(analytics.fairStrike()).isCloseTo(variation, within(5e-7));
    }

    @Test
    void logContractStrikeIsWhatAStripOfOptionsCosts() {
        double years = 0.5;
        double forward = 100 * Math.exp(0.02 * years);
        double step = 0.02;
        for (String model : List.of(MERTON, BATES, VG, SATO)) {
            double strip = 0;
            for (int i = -150; i <= 80; i++) {
                double strike = forward * Math.exp(i * step);
                strip += step * Pricing.value(european(i < 0 ? "PUT" : "CALL", strike, years), MARKET, model) / strike;
            }
            // The second term is the trapezoid rule's error at the kink, where the slope jumps by 1.
            double variance = 2 * (strip * Math.exp(0.03 * years) - step * step / 12) / years;
            assertThat(swap(model, years).logContractStrike()).as(model).isCloseTo(Math.sqrt(variance), within(2e-6));
        }
        assertThat(swap(Pricing.HESTON, years).logContractStrike()).isNull();
    }

    @Test
    void aRolledSatoProcessStartsAfresh() {
        MarketState market = Pricing.market(MARKET);
        VgSato model = new VgSato(0.2, 0.4, -0.2, 0.8);
        ExpectedQuadraticVariation today = model.dynamics(market.underlying("A", ""))
                .find(ExpectedQuadraticVariation.class)
                .orElseThrow();
        ExpectedQuadraticVariation later = model.dynamics(market.rolled(0.25).underlying("A", ""))
                .find(ExpectedQuadraticVariation.class)
                .orElseThrow();
        assertThat(later.expectedVariation(0, 1)).isCloseTo(today.expectedVariation(0, 1), within(1e-15));
    }

    @Test
    void anInfiniteMeanIsRefusedByItsField() {
        assertThatThrownBy(() -> new VarianceGamma(0.5, 4, 0.2))
                .isInstanceOfSatisfying(
                        InvalidInput.class, e -> assertThat(e.pointer()).endsWith("nu"))
                .hasMessageContaining("3.0769");

        // The mean is finite for 1 / (nu sigma^2 / 2) = 4 years.
        String model = sato(0.5, 2, 0, 0.5);
        assertThat(value(european("PUT", 100, 3.9), model, AUTO).value()).isPositive();
        for (String contract :
                List.of(european("PUT", 100, 4.1), onVariance("VARIANCE_SWAP", "", schedule(0, 4.1, 5), 0.2))) {
            for (String method : List.of(AUTO, SIMULATION)) {
                assertThatThrownBy(() -> value(contract, model, method))
                        .isInstanceOfSatisfying(
                                UnsupportedCombination.class,
                                e -> assertThat(e.pointer()).isEqualTo("/model/nu"))
                        .hasMessageContaining("after 4 years");
            }
        }
    }

    private static Analytics swap(String model, double years) {
        return Pricing.price(onVariance("VARIANCE_SWAP", "", schedule(0, years, 0), 0.2), MARKET, model, AUTO)
                .analytics();
    }
}
