package dev.cordillera.model.forwardvariance;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;

/** {@link ForwardSkewRule} applied to a block of paths. Not thread-safe. */
public final class ForwardSkewBlock {

    private final ForwardSkewRule rule;
    private final double[] scratch = PathRows.create();

    /** The period's variance minus that of the unrepaired jumps; negative where the smile was repaired. */
    final double[] diffusionVariance = PathRows.create();

    final double[] volatility = PathRows.create();
    final double[] jumpMean = PathRows.create();
    final double[] jumpDeviation = PathRows.create();

    /** The drift of ln M between jumps, per year. */
    final double[] drift = PathRows.create();

    public ForwardSkewBlock(ForwardSkewRule rule) {
        this.rule = rule;
    }

    /** Starts a period with each path's variance. */
    public void set(double[] variance, double resetYears) {
        if (rule.intensity() == 0) {
            System.arraycopy(variance, 0, diffusionVariance, 0, PathRows.SIZE);
            Arrays.fill(drift, 0);
        } else {
            solveForMeans(variance, resetYears);
            repair(variance);
            Simd.KERNELS.exp(scratch, scratch, PathRows.SIZE);
            PathRows.affine(drift, -rule.intensity(), scratch, rule.intensity());
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            double diffusion = Math.max(diffusionVariance[p], 0);
            volatility[p] = Math.sqrt(diffusion);
            drift[p] -= 0.5 * diffusion;
        }
    }

    /** The sum over the paths of {@code -2 E ln M} per year, which is what a strip of options would price. */
    public double logContractTotal() {
        double total = 0;
        for (int p = 0; p < PathRows.SIZE; p++) {
            total += drift[p] + rule.intensity() * jumpMean[p];
        }
        return -2 * total;
    }

    private void solveForMeans(double[] variance, double resetYears) {
        double perVariance = 1 / rule.referenceVariance();
        double cube = rule.deviation() * rule.deviation() * rule.deviation();
        for (int p = 0; p < PathRows.SIZE; p++) {
            jumpMean[p] = rule.halfCubic(Math.sqrt(variance[p] * perVariance), resetYears);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            double half = jumpMean[p];
            scratch[p] = Math.abs(half) + Math.sqrt(half * half + cube * cube) + ForwardSkewRule.TINY;
        }
        Simd.KERNELS.log(scratch, scratch, PathRows.SIZE);
        PathRows.affine(scratch, 2.0 / 3, scratch, 0);
        Simd.KERNELS.exp(scratch, scratch, PathRows.SIZE);
        for (int p = 0; p < PathRows.SIZE; p++) {
            jumpMean[p] = rule.cardanoRoot(jumpMean[p], scratch[p]);
        }
    }

    /** Shrinks jumps whose variance exceeds the period's, and leaves {@code ln E exp(jump)} in the scratch row. */
    private void repair(double[] variance) {
        double intensity = rule.intensity();
        double b = rule.deviation();
        for (int p = 0; p < PathRows.SIZE; p++) {
            double jumpVariance = intensity * (jumpMean[p] * jumpMean[p] + b * b);
            diffusionVariance[p] = variance[p] - jumpVariance;
            scratch[p] = Math.sqrt(Math.min(1, variance[p] / (jumpVariance + ForwardSkewRule.TINY)));
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            jumpMean[p] *= scratch[p];
            jumpDeviation[p] = b * scratch[p];
            scratch[p] =
                    Math.min(jumpMean[p] + 0.5 * jumpDeviation[p] * jumpDeviation[p], ForwardSkewRule.LARGEST_LOG_JUMP);
        }
    }
}
