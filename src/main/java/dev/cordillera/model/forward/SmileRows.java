package dev.cordillera.model.forward;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.Rows;
import java.util.Arrays;

/** {@link SmileRule} applied to a block of paths. Not thread-safe. */
public final class SmileRows {

    private final SmileRule rule;
    private final double[] scratch = Rows.create();

    /** The period's variance minus that of the unrepaired jumps; negative where the smile was repaired. */
    final double[] spare = Rows.create();

    final double[] volatility = Rows.create();
    final double[] jumpMean = Rows.create();
    final double[] jumpDeviation = Rows.create();

    /** The drift of ln M between jumps, per year. */
    final double[] drift = Rows.create();

    public SmileRows(SmileRule rule) {
        this.rule = rule;
    }

    /** Starts a period with each path's variance. */
    public void set(double[] variance, double resetYears) {
        if (rule.intensity() == 0) {
            System.arraycopy(variance, 0, spare, 0, Rows.SIZE);
            Arrays.fill(drift, 0);
        } else {
            solveForMeans(variance, resetYears);
            repair(variance);
            Simd.KERNELS.exp(scratch, scratch, Rows.SIZE);
            Rows.affine(drift, -rule.intensity(), scratch, rule.intensity());
        }
        for (int p = 0; p < Rows.SIZE; p++) {
            double diffusion = Math.max(spare[p], 0);
            volatility[p] = Math.sqrt(diffusion);
            drift[p] -= 0.5 * diffusion;
        }
    }

    /** The sum over the paths of {@code -2 E ln M} per year, which is what a strip of options would price. */
    public double logContractTotal() {
        double total = 0;
        for (int p = 0; p < Rows.SIZE; p++) {
            total += drift[p] + rule.intensity() * jumpMean[p];
        }
        return -2 * total;
    }

    private void solveForMeans(double[] variance, double resetYears) {
        double perVariance = 1 / rule.referenceVariance();
        double cube = rule.deviation() * rule.deviation() * rule.deviation();
        for (int p = 0; p < Rows.SIZE; p++) {
            jumpMean[p] = rule.halfCubic(Math.sqrt(variance[p] * perVariance), resetYears);
        }
        for (int p = 0; p < Rows.SIZE; p++) {
            double half = jumpMean[p];
            scratch[p] = Math.abs(half) + Math.sqrt(half * half + cube * cube) + SmileRule.TINY;
        }
        Simd.KERNELS.log(scratch, scratch, Rows.SIZE);
        Rows.affine(scratch, 2.0 / 3, scratch, 0);
        Simd.KERNELS.exp(scratch, scratch, Rows.SIZE);
        for (int p = 0; p < Rows.SIZE; p++) {
            jumpMean[p] = rule.mean(jumpMean[p], scratch[p]);
        }
    }

    /** Shrinks jumps whose variance exceeds the period's, and leaves {@code ln E exp(jump)} in the scratch row. */
    private void repair(double[] variance) {
        double intensity = rule.intensity();
        double b = rule.deviation();
        for (int p = 0; p < Rows.SIZE; p++) {
            double jumpVariance = intensity * (jumpMean[p] * jumpMean[p] + b * b);
            spare[p] = variance[p] - jumpVariance;
            scratch[p] = Math.sqrt(Math.min(1, variance[p] / (jumpVariance + SmileRule.TINY)));
        }
        for (int p = 0; p < Rows.SIZE; p++) {
            jumpMean[p] *= scratch[p];
            jumpDeviation[p] = b * scratch[p];
            scratch[p] = Math.min(jumpMean[p] + 0.5 * jumpDeviation[p] * jumpDeviation[p], SmileRule.LARGEST_LOG_JUMP);
        }
    }
}
