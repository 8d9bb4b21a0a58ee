package dev.cordillera.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class NormalTest {
    /** A handful of roundings. */
    private static final double RELATIVE = 1e-15;

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/normal.csv")
    void agreesWithEightyDigitArithmetic(double x, double cdf, double density, double erfcx) {
        assertThat(Normal.cdf(x)).isCloseTo(cdf, within(RELATIVE * cdf));
        assertThat(Normal.density(x)).isCloseTo(density, within(RELATIVE * density));
        assertThat(Normal.erfcx(x)).isCloseTo(erfcx, within(RELATIVE * erfcx));
    }

    @Test
    void quantileInvertsTheDistributionToTheEndOfTheTail() {
        for (double x = -37; x < 1; x += 0.013) {
            assertThat(Normal.quantile(Normal.cdf(x))).isCloseTo(x, within(RELATIVE * (1 + Math.abs(x))));
        }
        assertThat(Normal.quantile(0.975)).isCloseTo(1.9599639845400538, within(2 * RELATIVE));
    }

    @Test
    void limitsAreExact() {
        assertThat(Normal.cdf(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(Normal.cdf(Double.POSITIVE_INFINITY)).isOne();
        assertThat(Normal.density(1e300)).isZero();
        assertThat(Normal.erfcx(Double.POSITIVE_INFINITY)).isZero();
        assertThat(Normal.erfcx(-30)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Normal.quantile(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Normal.quantile(1)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Normal.quantile(1.1)).isNaN();
        assertThat(Normal.cdf(Double.NaN)).isNaN();
    }
}
