package dev.cordillera.model.forwardvariance;

import dev.cordillera.failure.Limits;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;

/**
 * The random numbers of one period, by purpose. All are indexed by period, the Gaussians too, since one step of the
 * engine can hold many periods. A period's numbers do not depend on how many periods follow it.
 */
final class PeriodRandomNumbers {

    enum DrawPurpose {
        SPOT,
        JUMP_COUNT,
        STOCK_JUMPS,
        FIRST_FACTOR,
        SECOND_FACTOR,
        FIRST_SIZE,
        FIRST_AGE,
        LATER_SIZE,
        LATER_AGE
    }

    static final int SOURCES = DrawPurpose.values().length;

    /** The stride between the ranks of successive jumps. It exceeds any period's rank, even after a forward start. */
    private static final int RANKS_PER_JUMP = Limits.PERIODS + 1;

    /** Uniforms by source and rank. */
    @FunctionalInterface
    interface UniformSupplier {
        void fill(int source, int rank, double[] out);
    }

    private final double[] scratch = PathRows.create();
    private UniformSupplier supply = (source, rank, out) -> {};
    private int period;

    void select(UniformSupplier from, int rank) {
        supply = from;
        period = rank;
    }

    void uniforms(DrawPurpose source, double[] out) {
        fill(source, period, out);
    }

    void normals(DrawPurpose source, double[] out) {
        uniforms(source, scratch);
        Simd.KERNELS.inverseNormal(scratch, out, PathRows.SIZE);
    }

    void jumpSizes(int jump, double[] out) {
        fill(jump == 0 ? DrawPurpose.FIRST_SIZE : DrawPurpose.LATER_SIZE, rank(jump), out);
    }

    void jumpAges(int jump, double[] out) {
        fill(jump == 0 ? DrawPurpose.FIRST_AGE : DrawPurpose.LATER_AGE, rank(jump), out);
    }

    private int rank(int jump) {
        return Math.max(jump - 1, 0) * RANKS_PER_JUMP + period;
    }

    @SuppressWarnings("EnumOrdinal")
    private void fill(DrawPurpose source, int rank, double[] out) {
        supply.fill(source.ordinal(), rank, out);
    }
}
