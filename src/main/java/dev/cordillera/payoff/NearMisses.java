package dev.cordillera.payoff;

import dev.cordillera.math.random.PseudoRandom;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.JumpKernels.GapKernel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The paths of one block that come within a kernel's width of a comparison's threshold. Where there are too many, a random share stands for them all.
 * In a long series that of a path's least or greatest gap is always kept, since it alone decides a barrier. One thread owns it.
 */
final class NearMisses {
    /** Chooses those that are kept. Seeds of requests are not negative, so no path uses these numbers. */
    private static final Uniforms THINNING = new PseudoRandom(-1);

    private final JumpKernels kernels;
    private final double[] gaps = PathRows.create();
    private final double[] scratch = PathRows.create();
    private final double[] uniforms = PathRows.create();
    private final int[] found = new int[PathRows.SIZE];
    private final List<NearMiss> misses = new ArrayList<>();

    /** By long series: each path's least and greatest gap so far, oriented as the first. */
    private final Map<Integer, double[][]> extremes = new HashMap<>();

    private int block;

    /** One path near one threshold. */
    static final class NearMiss {
        final int instruction;
        final GapKernel kernel;
        final int path;
        final double gap;

        /** How many it stands for; and then, with its jump and its kernel, the adjoint of its gap. */
        double weight;

        NearMiss(int instruction, GapKernel kernel, int path, double gap, double weight) {
            this.instruction = instruction;
            this.kernel = kernel;
            this.path = path;
            this.gap = gap;
            this.weight = weight;
        }
    }

    NearMisses(JumpKernels kernels) {
        this.kernels = kernels;
    }

    void startBlock(int index) {
        block = index;
        misses.clear();
    }

    void compare(int instruction, GapKernel kernel, double[] a, double[] b) {
        PathRows.combine(gaps, 1, a, -1, b);
        if (kernel.inLongSeries()) {
            trackExtremes(instruction, kernel);
        }
        PathRows.multiply(scratch, gaps, gaps);
        PathRows.affine(scratch, -1, scratch, 0);
        int count = Simd.KERNELS.indicesAbove(scratch, -kernel.width() * kernel.width(), found, PathRows.SIZE);
        double kept = kernels.kept(kernel);
        if (kept < 1 && count > 0) {
            THINNING.fill(instruction, block, uniforms);
        }
        double[][] range = extremes.get(kernel.series());
        for (int i = 0; i < count; i++) {
            int path = found[i];
            boolean drawn = uniforms[path] < kept;
            if (kernels.distance(gaps[path]) > JumpKernels.SAME_GAP * kernel.width()
                    && (drawn || isExtreme(range, kernel, path, gaps[path]))) {
                misses.add(new NearMiss(instruction, kernel, path, gaps[path], drawn ? 1 / kept : 0));
            }
        }
    }

    private void trackExtremes(int instruction, GapKernel kernel) {
        double[][] range = extremes.computeIfAbsent(kernel.series(), series -> PathRows.create(2));
        PathRows.affine(scratch, kernel.orientation(), gaps, 0);
        boolean first = instruction == kernel.series();
        Operation.MIN.apply(range[0], scratch, first ? scratch : range[0], scratch, 0, 0);
        Operation.MAX.apply(range[1], scratch, first ? scratch : range[1], scratch, 0, 0);
    }

    private static boolean isExtreme(double @Nullable [][] range, GapKernel kernel, int path, double gap) {
        double oriented = kernel.orientation() * gap;
        return range != null && (oriented == range[0][path] || oriented == range[1][path]);
    }

    /** Those that count, in the order of the instructions, once the forward pass has ended. */
    List<NearMiss> finish() {
        for (NearMiss miss : misses) {
            miss.weight =
                    isExtreme(extremes.get(miss.kernel.series()), miss.kernel, miss.path, miss.gap) ? 1 : miss.weight;
        }
        misses.removeIf(miss -> miss.weight == 0);
        return misses;
    }
}
