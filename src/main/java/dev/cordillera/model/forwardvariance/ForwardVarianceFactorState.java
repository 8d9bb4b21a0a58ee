package dev.cordillera.model.forwardvariance;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The state of the forward variances on a block of paths: two Gaussian factors and every jump so far, since the product
 * over jumps in Drimus (5.3) has no finite Markov state. Not thread-safe.
 */
final class ForwardVarianceFactorState {

    /**
     * Jump multipliers per logarithm taken. Each is at most 1 + 23 omega jumpMean, so their product cannot overflow.
     */
    private static final int FACTORS_PER_PRODUCT = 32;

    /** Keeps the cube of a volatility finite. The chance of a ratio so large is below exp(-60). */
    private static final double LARGEST_LOG_RATIO = 60;

    private final ForwardVarianceFactors factors;
    private final double[] x = PathRows.create();
    private final double[] y = PathRows.create();

    /** Row k holds {@code omega exp(-kJump age) size} of each path's k-th jump, or 0. */
    private final List<double[]> jumps = new ArrayList<>();

    private final int[] jumpsTaken = new int[PathRows.SIZE];
    private final int[] jumpingPaths = new int[PathRows.SIZE];
    private final double[] first = PathRows.create();
    private final double[] second = PathRows.create();
    private final double[] uniforms = PathRows.create();
    private int rowsInUse;
    private double years;

    ForwardVarianceFactorState(ForwardVarianceFactors factors) {
        this.factors = factors;
    }

    void reset() {
        Arrays.fill(x, 0);
        Arrays.fill(y, 0);
        Arrays.fill(jumpsTaken, 0);
        rowsInUse = 0;
        years = 0;
    }

    /** Advances to a time, given the stock's normals and each path's number of jumps in the step. */
    void advance(double to, double[] spotNormals, double[] counts, PeriodRandomNumbers draws) {
        double length = to - years;
        years = to;
        if (factors.omega() == 0) {
            return;
        }
        ForwardVarianceFactors.TwoFactorStep step = factors.step(length);
        draws.normals(PeriodRandomNumbers.DrawPurpose.FIRST_FACTOR, first);
        draws.normals(PeriodRandomNumbers.DrawPurpose.SECOND_FACTOR, second);
        PathRows.affine(x, step.xDecay(), x, 0);
        PathRows.addScaled(x, step.xOnSpot(), spotNormals);
        PathRows.addScaled(x, step.xOwn(), first);
        PathRows.affine(y, step.yDecay(), y, 0);
        PathRows.addScaled(y, step.yOnSpot(), spotNormals);
        PathRows.addScaled(y, step.yOnX(), first);
        PathRows.addScaled(y, step.yOwn(), second);
        if (factors.jumps()) {
            jump(length, counts, draws);
        }
    }

    /** Given their number, the times of a period's jumps are independent and uniform. */
    private void jump(double length, double[] counts, PeriodRandomNumbers draws) {
        double decay = FastMath.exp(-factors.kJump() * length);
        for (int k = 0; k < rowsInUse; k++) {
            PathRows.affine(jumps.get(k), decay, jumps.get(k), 0);
        }
        for (int k = 0; ; k++) {
            int jumpingCount = Simd.KERNELS.indicesAbove(counts, k, jumpingPaths, PathRows.SIZE);
            if (jumpingCount == 0) {
                return;
            }
            draws.jumpSizes(k, uniforms);
            for (int i = 0; i < jumpingCount; i++) {
                first[i] = uniforms[jumpingPaths[i]];
            }
            draws.jumpAges(k, uniforms);
            for (int i = 0; i < jumpingCount; i++) {
                second[i] = -factors.kJump() * length * uniforms[jumpingPaths[i]];
            }
            Simd.KERNELS.log(first, first, jumpingCount);
            Simd.KERNELS.exp(second, second, jumpingCount);
            double scale = -factors.omega() * factors.jumpMean();
            for (int i = 0; i < jumpingCount; i++) {
                row(jumpsTaken[jumpingPaths[i]]++)[jumpingPaths[i]] = scale * first[i] * second[i];
            }
        }
    }

    private double[] row(int k) {
        if (k == rowsInUse) {
            if (k == jumps.size()) {
                jumps.add(PathRows.create());
            }
            Arrays.fill(jumps.get(rowsInUse++), 0);
        }
        return jumps.get(k);
    }

    /** Writes (5.3): the forward variance that is fixed {@code lead} years later, divided by its value today. */
    void ratios(double lead, double[] out) {
        PathRows.affine(out, factors.firstWeight(lead), x, factors.logDrift(years, lead));
        PathRows.addScaled(out, factors.secondWeight(lead), y);
        double decay = FastMath.exp(-factors.kJump() * lead);
        for (int from = 0; from < rowsInUse; from += FACTORS_PER_PRODUCT) {
            Arrays.fill(first, 1);
            for (int k = from; k < Math.min(from + FACTORS_PER_PRODUCT, rowsInUse); k++) {
                multiply(first, decay, jumps.get(k));
            }
            Simd.KERNELS.log(first, first, PathRows.SIZE);
            PathRows.add(out, first, 0);
        }
        PathRows.clamp(out, out, Double.NEGATIVE_INFINITY, LARGEST_LOG_RATIO);
        Simd.KERNELS.exp(out, out, PathRows.SIZE);
    }

    private static void multiply(double[] product, double decay, double[] jump) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            product[p] *= 1 + decay * jump[p];
        }
    }
}
