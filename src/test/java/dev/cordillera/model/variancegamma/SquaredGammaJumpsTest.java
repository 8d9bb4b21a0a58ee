package dev.cordillera.model.variancegamma;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.math.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SquaredGammaJumpsTest {
    /** References are from scipy's adaptive quadrature along another ray, and cover both ends of each regime. */
    @ParameterizedTest
    @CsvSource({
        "1e-06, 2e-06, -1.000008999780002e-06, -1.999987999960005e-06",
        "0.005, 0, -4.927377419244901e-03, 0",
        "0.001, 0.005, -1.070428997655860e-03, -4.967905636270002e-03",
        "0, 0.006, -1.077303740529532e-04, -5.995703178200775e-03",
        "0.03, 0.01, -2.790553477767829e-02, -8.581075685766592e-03",
        "0.001, -0.06, -1.000938190659856e-02, 5.659494411408558e-02",
        "0.063, 0, -5.426034969717422e-02, 0",
        "0, 0.07, -1.194071557503895e-02, -6.536701588854769e-02",
        "1, 5, -8.174515947543308e-01, -4.806246873011940e-01",
        "1e+06, 1e+08, -8.921820514916478e+00, -7.803359825056924e-01"
    })
    void exponentIsTheIntegralOverTheLevyMeasure(double re, double im, double expectedRe, double expectedIm) {
        Complex expected = new Complex(expectedRe, expectedIm);
        Complex miss = SquaredGammaJumps.exponent(new Complex(re, im)).minus(expected);
        assertThat(miss.abs()).isLessThan(1e-12 * expected.abs());
    }
}
