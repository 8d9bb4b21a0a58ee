package dev.cordillera.math.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

/** Checks the scalar kernels against independent code; {@link ScalarVectorAgreementTest} extends that to the vector kernels. */
class KernelAccuracyTest {
    private static final Kernels KERNELS = new ScalarKernels();
    private static final int COUNT = 50_000;

    private final SplittableRandom random = new SplittableRandom(3);

    @Test
    void elementaryFunctionsAreWithinAnUlpOfStrictMath() {
        assertThat(worstUlps(KernelCase.EXP, (x, y) -> StrictMath.exp(x))).isLessThanOrEqualTo(1);
        assertThat(worstUlps(KernelCase.LOG, (x, y) -> StrictMath.log(x))).isLessThanOrEqualTo(1);
        assertThat(worstUlps(KernelCase.SIN, (x, y) -> StrictMath.sin(x))).isLessThanOrEqualTo(1);
        assertThat(worstUlps(KernelCase.COS, (x, y) -> StrictMath.cos(x))).isLessThanOrEqualTo(1);
        assertThat(worstUlps(KernelCase.ATAN2, StrictMath::atan2)).isLessThanOrEqualTo(2);
    }

    @Test
    void sinesAndCosinesKeepTheirDigitsBesideTheirZeros() {
        double[] x = random.ints(COUNT, 1, 1_000_000)
                .mapToDouble(k -> k * (Math.PI / 2))
                .toArray();
        assertThat(worstUlps(KernelCase.SIN, (a, b) -> StrictMath.sin(a), x, x)).isLessThanOrEqualTo(1);
        assertThat(worstUlps(KernelCase.COS, (a, b) -> StrictMath.cos(a), x, x)).isLessThanOrEqualTo(1);
    }

    @Test
    void quantilesInvertTheNormalTail() {
        double[] p = IntStream.range(0, 6000)
                .mapToDouble(i -> Math.scalb(random.nextDouble(0.5, 1), -1 - (i % 2 == 0 ? i / 2 % 33 : i / 6)))
                .toArray();
        double[] z = apply(KernelCase.INVERSE_NORMAL, p);
        for (int i = 0; i < p.length; i++) {
            double density = StrictMath.exp(-z[i] * z[i] / 2) / Math.sqrt(2 * Math.PI);
            assertThat((tail(-z[i]) - p[i]) / density).as("error at %s", p[i]).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void quantilesAreOddAboutOneHalf() {
        double[] p = IntStream.range(0, COUNT)
                .mapToDouble(i -> ((random.nextLong(1L << 32) >> i % 33) + 0.5) * 0x1p-32)
                .toArray();
        double[] mirrored = apply(
                KernelCase.INVERSE_NORMAL, Arrays.stream(p).map(u -> 1 - u).toArray());
        assertThat(apply(KernelCase.INVERSE_NORMAL, p))
                .isEqualTo(Arrays.stream(mirrored).map(z -> -z).toArray());
        assertThat(apply(KernelCase.INVERSE_NORMAL, 0, 0.5, 1, -0.1, 1.1, Double.NaN))
                .isEqualTo(new double[] {
                    Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY, Double.NaN, Double.NaN, Double.NaN
                });
    }

    @Test
    void normalCdfMatchesTheErrorFunction() {
        double[] z = random.doubles(5000, -37, 10).toArray();
        double[] cdf = apply(KernelCase.NORMAL_CDF, z);
        for (int i = 0; i < z.length; i++) {
            // The reference has errors of its own near 1e-15, and rounding z^2 costs both sides digits in the tail.
            assertThat(cdf[i]).isCloseTo(tail(-z[i]), within(Math.min(3e-15, 1e-12 * cdf[i])));
        }
        assertThat(apply(KernelCase.NORMAL_CDF, Double.NEGATIVE_INFINITY, -1e200, 0, 1e200, Double.NaN))
                .isEqualTo(new double[] {0, 0, 0.5, 1, Double.NaN});
    }

    @Test
    void logNormalTailMatchesTheErrorFunction() {
        double[] z = random.doubles(10_000, -10, 37).toArray();
        double[] logs = apply(KernelCase.LOG_NORMAL_TAIL, z);
        for (int i = 0; i < z.length; i++) {
            assertThat(logs[i]).isCloseTo(StrictMath.log(tail(z[i])), within(1e-9));
        }
        // Far out, the tail is the density over z, times 1 - 1 / z^2.
        assertThat(apply(KernelCase.LOG_NORMAL_TAIL, 1000)[0])
                .isCloseTo(-500_000 - StrictMath.log(1000 * Math.sqrt(2 * Math.PI)) - 1e-6, within(1e-9));
        assertThat(apply(KernelCase.LOG_NORMAL_TAIL, Double.POSITIVE_INFINITY, Double.NaN))
                .isEqualTo(new double[] {Double.NEGATIVE_INFINITY, Double.NaN});
    }

    @Test
    void scansAndSumsMatchHandWorkedValues() {
        double[] x = IntStream.range(0, 35).asDoubleStream().toArray();
        int[] indices = new int[5];
        assertThat(KERNELS.indicesAbove(new double[] {2, 1, Double.NaN, 3, 9}, 1, indices, 4))
                .isEqualTo(2);
        assertThat(indices).startsWith(0, 3);
        assertThat(KERNELS.dot(x, x, 34)).isEqualTo(33 * 34 * 67 / 6.0);
        double[] totals = new double[Kernels.LANES];
        totals[3] = 100;
        KERNELS.addByLane(x, totals, 32);
        assertThat(totals).startsWith(16, 18, 20, 122).endsWith(46);
    }

    private static double tail(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    private static double[] apply(KernelCase kernel, double... x) {
        double[] out = new double[x.length];
        kernel.run(KERNELS, x, x.clone(), out, x.length);
        return out;
    }

    private double worstUlps(KernelCase kernel, DoubleBinaryOperator reference) {
        return worstUlps(kernel, reference, kernel.arguments(random, COUNT, 0.3), kernel.arguments(random, COUNT, 0.3));
    }

    /** Zeros, infinities and NaN must match exactly. */
    private static double worstUlps(KernelCase kernel, DoubleBinaryOperator reference, double[] x, double[] y) {
        double[] out = new double[x.length];
        kernel.run(KERNELS, x, y.clone(), out, x.length);
        double worst = 0;
        for (int i = 0; i < x.length; i++) {
            double expected = reference.applyAsDouble(x[i], y[i]);
            if (expected == 0 || !Double.isFinite(expected)) {
                assertThat(Double.compare(out[i], expected))
                        .as("%s at %s, %s", kernel, x[i], y[i])
                        .isZero();
            } else {
                worst = Math.max(worst, Math.abs(out[i] - expected) / Math.ulp(expected));
            }
        }
        return worst;
    }
}
