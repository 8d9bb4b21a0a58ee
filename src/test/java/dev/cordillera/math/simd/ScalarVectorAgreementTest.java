package dev.cordillera.math.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScalarVectorAgreementTest {
    private static final Kernels PLAIN = new ScalarKernels();
    private static final Kernels VECTOR = new VectorKernels();

    @Test
    void theVectorHalfIsChosenWhereVectorsAreWideEnough() {
        boolean wide = VectorKernels.WIDTH >= 4;
        assertThat(Simd.KERNELS).as(Simd.description()).hasSameClassAs(wide ? VECTOR : PLAIN);
        assertThat(Simd.fullSpeed()).isEqualTo(wide);
    }

    @ParameterizedTest
    @EnumSource
    void scalarAndVectorAgreeOnAwkwardLengthsAndExtremeValues(KernelCase kernel) {
        SplittableRandom random = new SplittableRandom(1);
        for (int length : new int[] {0, 1, 2, 3, 7, 8, 9, 15, 16, 17, 31, 33, 100, 511, 512, 1027}) {
            for (double shareOfExtremes : new double[] {0, 0.03, 1}) {
                compare(kernel, random, length, shareOfExtremes);
            }
        }
    }

    /** Long enough for the optimising compiler to take over part of the way through. */
    @ParameterizedTest
    @EnumSource
    void scalarAndVectorAgreeOnceCompiled(KernelCase kernel) {
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 1000; round++) {
            compare(kernel, random, 515, round % 4 == 0 ? 0.02 : 0);
        }
    }

    private static void compare(KernelCase kernel, SplittableRandom random, int length, double shareOfExtremes) {
        // The spare entries show a write past the length.
        double[] x = kernel.arguments(random, length + Kernels.LANES, shareOfExtremes);
        double[] y = kernel.arguments(random, length + Kernels.LANES, shareOfExtremes);
        double[] expected = x.clone();
        kernel.run(PLAIN, x, y.clone(), expected, length);
        double[] apart = x.clone();
        kernel.run(VECTOR, x, y.clone(), apart, length);
        double[] inPlace = x.clone();
        kernel.run(VECTOR, inPlace, y.clone(), inPlace, length);

        // This compares bits, so it tells the two zeros apart.
        assertThat(Arrays.mismatch(apart, expected)).as("first difference").isEqualTo(-1);
        assertThat(Arrays.mismatch(inPlace, expected))
                .as("first difference in place")
                .isEqualTo(-1);
    }
}
