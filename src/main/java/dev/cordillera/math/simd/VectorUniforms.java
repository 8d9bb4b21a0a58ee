package dev.cordillera.math.simd;

import static dev.cordillera.math.simd.Kernels.LANES;
import static dev.cordillera.math.simd.ScalarUniforms.MIX_1;
import static dev.cordillera.math.simd.ScalarUniforms.MIX_2;
import static dev.cordillera.math.simd.ScalarUniforms.MIX_3;
import static dev.cordillera.math.simd.ScalarUniforms.NEST_1;
import static dev.cordillera.math.simd.ScalarUniforms.NEST_2;
import static dev.cordillera.math.simd.ScalarUniforms.NEST_3;
import static dev.cordillera.math.simd.ScalarUniforms.SPREAD;
import static dev.cordillera.math.simd.VectorKernels.DOUBLES;
import static dev.cordillera.math.simd.VectorKernels.VECTOR_CLASS;
import static dev.cordillera.math.simd.VectorKernels.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector version of {@link ScalarUniforms}. A vector of ints makes two of doubles: its even lanes the first and its
 * odd lanes the second, so that no lane has to move.
 */
final class VectorUniforms {
    private static final VectorSpecies<Integer> INTS = DOUBLES.withLanes(int.class);

    /** Where each int lane's result is stored, times {@link ScalarUniforms#SPREAD}. */
    private static final int[] SPREAD_POSITIONS = IntStream.range(0, 2 * WIDTH)
            .map(lane -> (lane / 2 + lane % 2 * WIDTH) * SPREAD)
            .toArray();

    /** The bits of 2^20, whose last place is 2^-32. With k in the low word they spell {@code 2^20 + k / 2^32}. */
    private static final long CARRIER_BITS = 0x4130000000000000L;

    private static final double CARRIER_LESS_HALF_STEP = 0x1p20 - 0x1p-33;
    private static final long LOW_WORD = 0xffffffffL;

    private VectorUniforms() {}

    static void hashed(long key, double[] out, int length) {
        int i = 0;
        for (; i < INTS.loopBound(length); i += 2 * WIDTH) {
            IntVector x = IntVector.fromArray(INTS, SPREAD_POSITIONS, 0).add(i * SPREAD + (int) key);
            x = x.lanewise(XOR, x.lanewise(LSHR, 17)).mul(MIX_1).add((int) (key >>> 32));
            x = x.lanewise(XOR, x.lanewise(LSHR, 11)).mul(MIX_2);
            x = x.lanewise(XOR, x.lanewise(LSHR, 15)).mul(MIX_3);
            LongVector pairs = x.lanewise(XOR, x.lanewise(LSHR, 14)).reinterpretAsLongs();
            VECTOR_CLASS
                    .cast(pairs.and(LOW_WORD)
                            .or(CARRIER_BITS)
                            .reinterpretAsDoubles()
                            .sub(CARRIER_LESS_HALF_STEP))
                    .intoArray(out, i);
            VECTOR_CLASS
                    .cast(pairs.lanewise(LSHR, 32)
                            .or(CARRIER_BITS)
                            .reinterpretAsDoubles()
                            .sub(CARRIER_LESS_HALF_STEP))
                    .intoArray(out, i + WIDTH);
        }
        for (; i < length; i++) {
            out[i] = ScalarUniforms.hashed(key, i);
        }
    }

    static void scrambled(int first, int[] directions, long key, double[] out, int rows) {
        long secondKey = ScalarUniforms.secondKey(key);
        for (int lane = 0; lane < LANES; lane += 2 * WIDTH) {
            IntVector hash = IntVector.fromArray(INTS, SPREAD_POSITIONS, 0).add(lane * SPREAD + (int) key);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 17)).mul(MIX_1).add((int) (key >>> 32));
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 11)).mul(MIX_2);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 15)).mul(MIX_3);
            IntVector offset = hash.lanewise(XOR, hash.lanewise(LSHR, 14));
            hash = offset.lanewise(XOR, (int) secondKey).mul(MIX_1);
            hash = hash.lanewise(XOR, hash.lanewise(LSHR, 16));
            IntVector factor = hash.or(1);
            hash = hash.lanewise(XOR, (int) (secondKey >>> 32)).mul(MIX_2);
            IntVector secondFactor = hash.lanewise(XOR, hash.lanewise(LSHR, 16)).or(1);
            int point = first;
            for (int row = 0; row < rows; row++) {
                IntVector x = factor.mul(point ^ point * NEST_1).add(offset);
                x = x.lanewise(XOR, x.mul(NEST_2)).mul(secondFactor);
                x = x.lanewise(XOR, x.mul(NEST_3));
                // Java 17 has no operator to reverse bits.
                x = x.and(0x55555555).lanewise(LSHL, 1).or(x.lanewise(LSHR, 1).and(0x55555555));
                x = x.and(0x33333333).lanewise(LSHL, 2).or(x.lanewise(LSHR, 2).and(0x33333333));
                x = x.and(0x0f0f0f0f).lanewise(LSHL, 4).or(x.lanewise(LSHR, 4).and(0x0f0f0f0f));
                x = x.and(0x00ff00ff).lanewise(LSHL, 8).or(x.lanewise(LSHR, 8).and(0x00ff00ff));
                LongVector pairs = x.lanewise(LSHL, 16).or(x.lanewise(LSHR, 16)).reinterpretAsLongs();
                int at = row * LANES + lane;
                VECTOR_CLASS
                        .cast(pairs.and(LOW_WORD)
                                .or(CARRIER_BITS)
                                .reinterpretAsDoubles()
                                .sub(CARRIER_LESS_HALF_STEP))
                        .intoArray(out, at);
                VECTOR_CLASS
                        .cast(pairs.lanewise(LSHR, 32)
                                .or(CARRIER_BITS)
                                .reinterpretAsDoubles()
                                .sub(CARRIER_LESS_HALF_STEP))
                        .intoArray(out, at + WIDTH);
                point ^= directions[Integer.numberOfTrailingZeros(row + 1)];
            }
        }
    }
}
