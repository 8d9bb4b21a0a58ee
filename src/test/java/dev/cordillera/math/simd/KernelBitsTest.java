package dev.cordillera.math.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** A snapshot detects a change of bits, on any JDK or processor; it does not show that they are right. */
class KernelBitsTest {
    private static final long FINGERPRINT = -2679580635315680596L;

    @Test
    void theBitsAreThoseOfEveryOtherMachine() {
        assertThat(KernelFingerprint.compute()).isEqualTo(FINGERPRINT);
    }

    @Test
    void aJvmWithoutTheVectorModuleGivesTheSameBits() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), KernelFingerprint.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(child.waitFor()).as(output).isZero();
        assertThat(output).contains("the vector module is absent", Long.toString(FINGERPRINT));
    }

    static final class KernelFingerprint {
        private KernelFingerprint() {}

        public static void main(String[] arguments) {
            System.out.println(Simd.description() + " " + compute());
        }

        static long compute() {
            SplittableRandom random = new SplittableRandom(4);
            long hash = 0;
            for (KernelCase kernel : KernelCase.values()) {
                double[] x = kernel.arguments(random, 2003, kernel == KernelCase.DOT ? 0 : 0.02);
                double[] out = new double[x.length];
                kernel.run(Simd.KERNELS, x, kernel.arguments(random, x.length, 0), out, x.length);
                for (double value : out) {
                    hash = Long.rotateLeft(hash, 7) * 31 + Double.doubleToLongBits(value);
                }
            }
            return hash;
        }
    }
}
