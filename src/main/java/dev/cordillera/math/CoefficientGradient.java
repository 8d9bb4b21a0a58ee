package dev.cordillera.math;

import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import org.jspecify.annotations.Nullable;

/** The derivatives of a payoff to an array of coefficients, summed over the paths of each replicate. */
public final class CoefficientGradient {
    public static final int LANES = Kernels.LANES;

    /** By coefficient and then replicate; null for a coefficient that nothing was added to. */
    private final double[] @Nullable [] sums;

    public CoefficientGradient(int coefficients) {
        sums = new double[coefficients][];
    }

    /** Adds each path's derivative to a coefficient. */
    public void add(int coefficient, double[] row) {
        Simd.KERNELS.addByLane(row, lanes(coefficient), row.length);
    }

    /** The same for a derivative that is the product of two rows. */
    public void add(int coefficient, double[] first, double[] second) {
        Simd.KERNELS.addProductsByLane(first, second, lanes(coefficient), first.length);
    }

    /** Adds a multiple of sums by replicate, which start at an offset. */
    public void addLanes(int coefficient, double weight, double[] more, int offset) {
        double[] lanes = lanes(coefficient);
        for (int lane = 0; lane < LANES; lane++) {
            lanes[lane] += weight * more[offset + lane];
        }
    }

    private double[] lanes(int coefficient) {
        double[] lanes = sums[coefficient];
        if (lanes == null) {
            lanes = new double[LANES];
            sums[coefficient] = lanes;
        }
        return lanes;
    }

    /** Adds to each replicate's total the first-order effect of a change of the coefficients. One that stays has none, whatever its derivative. */
    public void addChange(double[] from, double[] to, double[] totals) {
        for (int i = 0; i < sums.length; i++) {
            double[] lanes = sums[i];
            if (lanes != null && from[i] != to[i]) {
                double change = to[i] - from[i];
                for (int lane = 0; lane < LANES; lane++) {
                    totals[lane] += change * lanes[lane];
                }
            }
        }
    }
}
