package dev.cordillera.model;

import static dev.cordillera.model.JumpModels.BATES;
import static dev.cordillera.model.JumpModels.FFT;
import static dev.cordillera.model.JumpModels.MERTON;
import static dev.cordillera.model.JumpModels.SATO;
import static dev.cordillera.model.JumpModels.SIMULATION;
import static dev.cordillera.model.JumpModels.STEPPED_BATES;
import static dev.cordillera.model.JumpModels.VG;
import static dev.cordillera.model.JumpModels.european;
import static dev.cordillera.model.JumpModels.gamma;
import static dev.cordillera.model.JumpModels.merton;
import static dev.cordillera.model.JumpModels.onVariance;
import static dev.cordillera.model.JumpModels.sato;
import static dev.cordillera.model.JumpModels.schedule;
import static dev.cordillera.model.JumpModels.value;
import static dev.cordillera.support.Pricing.AUTO;
import static dev.cordillera.support.Pricing.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulations of the jump models against their transforms and moments, with which they share no sampling code. */
class JumpSimulationTest {
    /** Without control variates, since one would hide an error in the very mean that it uses. */
    private static final String NO_CONTROLS = "{type:'MONTE_CARLO',paths:32768,controlVariates:false}";

    static List<String> models() {
        return List.of(
                MERTON,
                merton(0.1, 60, -0.01, 0.02),
                BATES,
                STEPPED_BATES,
                VG,
                gamma(0.2, 0.03, 0.4),
                SATO,
                sato(0.2, 1.5, -0.1, 0.9));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theAssetOverItsForwardIsAMartingale(String model) {
        String returns = "{type:'CLIQUET',accumulation:'COMPOUND',notional:1,schedule:" + schedule(0, 1, 5) + "}";
        assertAgrees(value(returns, model, NO_CONTROLS), Math.expm1(0.02) * Math.exp(-0.03), 2e-3);
    }

    @ParameterizedTest
    @MethodSource("models")
    void forwardStartsAgreeWithTheTransform(String model) {
        String put = "{type:'FORWARD_START',optionType:'PUT',strike:0.95,startYears:0.5,expiryYears:1,notional:1}";
        double truth = value(put, model, FFT).value();
        assertAgrees(value(put, model, NO_CONTROLS), truth, 0.02 * truth);
    }

    @ParameterizedTest
    @MethodSource("models")
    void swapsAgreeWithTheirMoments(String model) {
        for (String schedule :
                List.of(schedule(0, 1, 0), schedule(0.2, 1, 0), schedule(0, 1, 2), schedule(0.2, 1, 20))) {
            String swap = onVariance("VARIANCE_SWAP", "", schedule, 0.2);
            assertAgrees(
                    value(swap, model, NO_CONTROLS), value(swap, model, AUTO).value(), 0.25);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void optionsOnContinuousVarianceAgreeWithTheTransform(String model) {
        for (String contract : List.of(
                onVariance("VARIANCE_OPTION", "optionType:'PUT',", schedule(0, 0.5, 0), 0.22),
                onVariance("VOLATILITY_OPTION", "optionType:'CALL',", schedule(0.25, 1, 0), 0.18),
                onVariance("VOLATILITY_SWAP", "", schedule(0, 0.1, 0), 0.2))) {
            assertAgrees(
                    value(contract, model, SIMULATION),
                    value(contract, model, FFT).value(),
                    0.05);
        }
    }

    /**
     * A gamma swap weights each squared jump by the price after it, so with no carry its variance is the integral of
     * {@code x^2 exp(x)} over the Levy measure. That tests the joint law of returns and variation.
     */
    @Test
    void gammaSwapsWeightEachJumpByItsOwnMove() {
        double mean = -0.1227 + 0.06052 * 0.06052;
        double tilt = 2.6 * Math.exp(-0.1227 + 0.06052 * 0.06052 / 2);
        assertGammaSwap(MERTON, 0.1035 * 0.1035 + tilt * (mean * mean + 0.06052 * 0.06052));

        // The second derivative at 1 of -ln(1 - theta nu u - sigma^2 nu u^2 / 2) / nu.
        double base = 1 + 0.3 * 0.5 - 0.04 * 0.5 / 2;
        assertGammaSwap(gamma(0.2, 0.5, -0.3), 0.04 / base + 0.5 * 0.26 * 0.26 / (base * base));
    }

    private static void assertGammaSwap(String model, double variance) {
        String swap = onVariance("VARIANCE_SWAP", "gammaWeighted:true,", schedule(0, 1, 0), 0.2);
        Estimate value = Pricing.price(swap, "{rate:0,assets:[{name:'A',spot:100}]}", model, SIMULATION)
                .presentValue();
        assertAgrees(value, 250 * (variance - 0.04), 0.1);
    }

    @Test
    void varianceGammaPricesAreSmoothInNuAndTime() {
        // Cao's call, scaled to a spot of 100; the slopes are from quadrature.
        String market = "{rate:0.057,assets:[{name:'A',spot:100}]}";
        DoubleBinaryOperator call = (nu, years) -> Pricing.price(
                        european("CALL", 100, years), market, gamma(0.1213, nu, -0.1436), NO_CONTROLS)
                .presentValue()
                .value();
        double h = 1e-6;
        double base = call.applyAsDouble(0.2686, 0.2);
        assertThat((call.applyAsDouble(0.2686 + h, 0.2) - base) / h).isCloseTo(0.458388, within(0.02));
        assertThat((call.applyAsDouble(0.2686, 0.2 + h) - base) / h).isCloseTo(10.013984, within(0.02));
    }

    @Test
    void tooManySmallJumpsAreRefused() {
        String put = onVariance("VARIANCE_OPTION", "optionType:'PUT',", schedule(0, 1, 0), 0.25);
        assertThatThrownBy(() -> value(put, gamma(0.2, 1e-5, 0), SIMULATION))
                .isInstanceOf(UnsupportedCombination.class)
                .hasMessageContaining("FFT");
        assertThat(value(put, gamma(0.2, 1e-5, 0), AUTO).value()).isCloseTo(4.5 * Math.exp(-0.03), within(1e-6));
    }

    @Test
    void errorEstimatesHoldAcrossTheParameters() {
        Random random = new Random(4);
        int cases = Integer.getInteger("cases", 240);
        int misses = 0;
        double squares = 0;
        for (int i = 0; i < cases; i++) {
            double years = Math.exp(random.nextDouble(-4, 1));
            double volatility = random.nextDouble(0.08, 0.4);
            double nu = Math.exp(random.nextDouble(-3.5, 0));
            double theta = random.nextDouble(-0.4, 0.1);
            String model = List.of(
                            merton(volatility, 0.3 / nu, theta * nu, 0.2 * Math.sqrt(nu)),
                            gamma(volatility, nu, theta),
                            sato(volatility, nu, theta, random.nextDouble(0.3, 0.7)))
                    .get(i % 3);
            String side = random.nextBoolean() ? "CALL" : "PUT";
            double distance = random.nextDouble(-1.5, 1.5);
            String contract = i % 2 == 0
                    ? european(side, 100 * Math.exp(distance * volatility * Math.sqrt(years)), years)
                    : onVariance(
                            "VOLATILITY_OPTION",
                            "optionType:'" + side + "',",
                            schedule(0, years, 0),
                            volatility * (1.2 + 0.1 * distance));
            Estimate simulated = value(contract, model, "{type:'MONTE_CARLO',paths:4096,seed:" + i + "}");
            Estimate exact = value(contract, model, FFT);
            double z = (simulated.value() - exact.value()) / (simulated.error() + exact.error());
            misses += Math.abs(z) > 3 ? 1 : 0;
            squares += z * z;
        }
        assertThat(misses).isLessThanOrEqualTo(cases / 50);
        assertThat(Math.sqrt(squares / cases)).as("not padded").isBetween(0.6, 1.4);
    }
}
