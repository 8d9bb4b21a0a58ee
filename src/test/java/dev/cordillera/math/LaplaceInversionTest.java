package dev.cordillera.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.LaplaceInversion.LaplaceInverseValue;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class LaplaceInversionTest {
    private static final LaplaceInversion FINE = new LaplaceInversion(36, 4);

    private static LaplaceInverseValue invert(LaplaceInversion rule, UnaryOperator<Complex> transform, double x) {
        return rule.invert(s -> s.map(transform), x, 1e-13, 4096, Execution.SERIAL);
    }

    @Test
    void everyRuleRecoversAPutOnAnExponentialLawWithinItsError() {
        for (LaplaceInversion rule : List.of(FINE, LaplaceInversion.BALANCED, LaplaceInversion.QUICK)) {
            for (double strike : new double[] {0.01, 1, 30}) {
                LaplaceInverseValue put =
                        invert(rule, s -> Complex.ONE.over(s.plus(1).times(s).times(s)), strike);
                assertThat(put.value()).isCloseTo(strike + StrictMath.expm1(-strike), within(3 * put.error()));
                assertThat(put.error()).isLessThan(1e-9 * strike);
            }
        }
    }

    @Test
    void anOscillatingFunctionGetsTheTermsThatItNeeds() {
        LaplaceInverseValue sine = invert(FINE, s -> Complex.ONE.over(s.times(s).plus(1)), 60);
        assertThat(sine.value()).isCloseTo(StrictMath.sin(60), within(1e-12));
        assertThat(sine.terms()).isGreaterThan(LaplaceInversion.FIRST_TERMS);
    }

    @Test
    void theErrorCoversTheSlowConvergenceAtAndNearAKink() {
        for (double x : new double[] {0.9, 0.999, 1, 1.001, 1.1}) {
            LaplaceInverseValue ramp =
                    invert(LaplaceInversion.BALANCED, s -> s.times(-1).exp().over(s.times(s)), x);
            assertThat(ramp.value()).isCloseTo(Math.max(x - 1, 0), within(1.5 * ramp.error()));
        }
    }
}
