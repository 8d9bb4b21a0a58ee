package dev.cordillera.model.heston;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.math.Normal;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The adjoint of the variance's step in a {@link QuadraticExponentialStepper}, which every way of moving the spot shares.
 *
 * <p>With m the next variance's mean and h half its variance over sigma squared, either branch's innovation is {@code e = sqrt(h) f(y, z)}, where
 * {@code y = sigma^2 h / m^2}. So the one elasticity {@code K = y de/dy} gives the derivatives to m, h and sigma. It is infinite where the quadratic
 * branch ends, at y = 1, so reversible paths change branch at {@link #CRITICAL_PSI}. Both branches have the same mean and variance, and the change of
 * branch is left out of the derivative: its effect is of higher order than the scheme's own bias.
 */
final class QuadraticExponentialAdjoint {
    static final double CRITICAL_PSI = HestonBasketShocks.CRITICAL_PSI;

    // A step's coefficients.
    static final int MEAN_CONSTANT = 0;
    static final int DECAY = 1;
    static final int HALF_VARIANCE_CONSTANT = 2;
    static final int HALF_VARIANCE_SLOPE = 3;
    static final int INTEGRAL_CONSTANT = 4;
    static final int END_WEIGHT = 5;
    static final int LOG_SIGMA = 6;
    static final int INNOVATION_WEIGHT = 7;
    static final int LOG_ROOT_SHARE = 8;
    static final int LENGTH = 9;
    static final int PER_STEP = 10;

    /** A smaller variance is zero, but for rounding. */
    static final double LEAST_VARIANCE = 1e-14;

    private static final double TINY = QuadraticExponentialStepper.TINY;

    /** A next variance below this fraction of its mean is the exponential branch's atom at zero, but for rounding. */
    private static final double ATOM = 1e-12;

    private final double sigma;
    private final QuadraticExponentialStep[] steps;
    private final CoefficientGradient sums;

    /** The adjoint of the variance after the step, which {@link #reverse} turns into that before it. */
    final double[] onVariance = PathRows.create();

    // Set by recall.
    final double[] next = PathRows.create();
    final double[] integrated = PathRows.create();

    private final double[] mean = PathRows.create();
    private final double[] halfVariance = PathRows.create();
    private final double[] ratio = PathRows.create();
    private final double[] root = PathRows.create();
    private final double[] elasticity = PathRows.create();
    private final double[] onInnovation = PathRows.create();
    private final double[] scratch = PathRows.create();
    private final int[] tailPaths = new int[PathRows.SIZE];

    QuadraticExponentialAdjoint(HestonProcess process, QuadraticExponentialStep[] steps) {
        this.sigma = process.sigma();
        this.steps = steps;
        sums = new CoefficientGradient(PER_STEP * steps.length + 1);
    }

    static QuadraticExponentialStep[] steps(HestonProcess process, TimeGrid grid) {
        return IntStream.range(0, grid.steps())
                .mapToObj(step -> QuadraticExponentialStep.of(process, grid, step))
                .toArray(QuadraticExponentialStep[]::new);
    }

    /** Those of each step, and then v0. The share is that of the independent normal which the caller adds. */
    static double[] coefficients(
            HestonProcess process, QuadraticExponentialStep[] steps, ToDoubleFunction<QuadraticExponentialStep> share) {
        DoubleStream.Builder all = DoubleStream.builder();
        double logSigma = FastMath.log(process.sigma());
        for (QuadraticExponentialStep step : steps) {
            all.add(step.meanConstant())
                    .add(step.decay())
                    .add(step.varianceConstant() / 2)
                    .add(step.varianceSlope() / 2)
                    .add(step.integralConstant())
                    .add(step.endWeight())
                    .add(logSigma)
                    .add(step.innovationWeight())
                    .add(FastMath.log(share.applyAsDouble(step)) / 2)
                    .add(step.length());
        }
        return all.add(process.v0()).build().toArray();
    }

    CoefficientGradient sums() {
        return sums;
    }

    /** Finds a step's next and integrated variance again. */
    void recall(int step, double[] variance, double[] innovation) {
        QuadraticExponentialStep own = steps[step];
        PathRows.affine(mean, own.decay(), variance, own.meanConstant() + TINY);
        PathRows.combine(next, 1, mean, sigma, innovation);
        PathRows.clamp(next, next, 0, Double.POSITIVE_INFINITY);
        PathRows.combine(integrated, own.endWeight(), variance, own.endWeight(), next);
        PathRows.affine(integrated, 1, integrated, own.integralConstant() + TINY);
    }

    /**
     * Takes back a term {@code sqrt(share I) n} of the spot's noise.
     *
     * @param onIntegrated is added to
     * @param onNormal receives the adjoint of n
     */
    void reverseIndependentNoise(
            int step, double share, double[] normals, double[] onNoise, double[] onIntegrated, double[] onNormal) {
        PathRows.affine(root, share, integrated, 0);
        PathRows.sqrt(root, root);
        PathRows.multiply(onNormal, root, onNoise);
        PathRows.multiply(scratch, onNormal, normals);
        reverseLogRoot(step, scratch, onIntegrated);
    }

    /** Takes back {@code ln sqrt(share I)}, given its adjoint, which is overwritten. */
    void reverseLogRoot(int step, double[] onLogRoot, double[] onIntegrated) {
        sums.add(PER_STEP * step + LOG_ROOT_SHARE, onLogRoot);
        PathRows.divide(onLogRoot, onLogRoot, integrated);
        PathRows.addScaled(onIntegrated, 0.5, onLogRoot);
    }

    /**
     * Takes back the step that was recalled.
     *
     * @param onNoise the adjoint of the noise that the weighted innovation was added to
     * @param onNormal receives the adjoint of the variance's normal, if it is wanted
     */
    void reverse(
            int step,
            double[] variance,
            double[] normals,
            double[] innovation,
            double[] onIntegrated,
            double[] onNoise,
            double @Nullable [] onNormal) {
        QuadraticExponentialStep own = steps[step];
        int first = PER_STEP * step;
        PathRows.addScaled(onVariance, own.endWeight(), onIntegrated);
        PathRows.combine(onInnovation, sigma, onVariance, own.innovationWeight(), onNoise);
        sums.add(first + INNOVATION_WEIGHT, onNoise, innovation);
        sums.add(first + INTEGRAL_CONSTANT, onIntegrated);
        PathRows.combine(scratch, 1, variance, 1, next);
        sums.add(first + END_WEIGHT, onIntegrated, scratch);

        PathRows.affine(halfVariance, own.varianceSlope() / 2, variance, own.varianceConstant() / 2 + TINY * TINY);
        quadraticSlopes(normals, innovation, onNormal);
        exponentialSlopes(normals, innovation, onNormal);
        if (onNormal != null) {
            PathRows.multiply(onNormal, onNormal, onInnovation);
        }
        PathRows.multiply(elasticity, elasticity, onInnovation);
        PathRows.multiply(scratch, onVariance, innovation);
        PathRows.combine(scratch, sigma, scratch, 2, elasticity);
        sums.add(first + LOG_SIGMA, scratch);

        double[] onHalfVariance = root;
        PathRows.multiply(onHalfVariance, onInnovation, innovation);
        PathRows.combine(onHalfVariance, 0.5, onHalfVariance, 1, elasticity);
        PathRows.divide(onHalfVariance, onHalfVariance, halfVariance);
        sums.add(first + HALF_VARIANCE_CONSTANT, onHalfVariance);
        sums.add(first + HALF_VARIANCE_SLOPE, onHalfVariance, variance);

        double[] onMean = ratio;
        PathRows.divide(onMean, elasticity, mean);
        PathRows.combine(onMean, -2, onMean, 1, onVariance);
        sums.add(first + MEAN_CONSTANT, onMean);
        sums.add(first + DECAY, onMean, variance);

        PathRows.combine(onVariance, own.decay(), onMean, own.varianceSlope() / 2, onHalfVariance);
        PathRows.addScaled(onVariance, own.endWeight(), onIntegrated);
    }

    /** Ends the reverse pass after the first step, where the variance is v0. */
    void finishIfFirst(int step) {
        if (step == 0) {
            sums.add(PER_STEP * steps.length, onVariance);
            Arrays.fill(onVariance, 0);
        }
    }

    /** With {@code R = 1 / sqrt(1 - y)}, {@code K = R (e - z sqrt(h (1 + R))) / 2}. It is NaN on some paths that the other branch overwrites. */
    private void quadraticSlopes(double[] normals, double[] innovation, double @Nullable [] toNormal) {
        double[] ratio = this.ratio;
        double[] root = this.root;
        double[] mean = this.mean;
        double[] halfVariance = this.halfVariance;
        double[] elasticity = this.elasticity;
        PathRows.multiply(scratch, mean, mean);
        PathRows.combine(ratio, 1, scratch, -sigma * sigma, halfVariance);
        PathRows.sqrt(ratio, ratio);
        PathRows.divide(ratio, mean, ratio);
        PathRows.copy(root, halfVariance);
        PathRows.addProduct(root, halfVariance, ratio);
        PathRows.sqrt(root, root);
        for (int p = 0; p < PathRows.SIZE; p++) {
            elasticity[p] = 0.5 * ratio[p] * (innovation[p] - normals[p] * root[p]);
        }
        if (toNormal != null) {
            double volatility = sigma;
            for (int p = 0; p < PathRows.SIZE; p++) {
                toNormal[p] = 2
                        * (root[p] * mean[p] + volatility * halfVariance[p] * ratio[p] * normals[p])
                        / (mean[p] * (1 + ratio[p]));
            }
        }
    }

    /** With q the chance that the next variance is positive, and {@code L = q w / m}: {@code K = (m / sigma) (1 / q - 1 / 2) (L - 1[L > 0]) - e / 2}. */
    private void exponentialSlopes(double[] normals, double[] innovation, double @Nullable [] toNormal) {
        // The scratch row holds the squared mean.
        PathRows.combine(root, sigma * sigma * 2 / CRITICAL_PSI, halfVariance, -1, scratch);
        int count = Simd.KERNELS.indicesAbove(root, 0, tailPaths, PathRows.SIZE);
        for (int i = 0; i < count; i++) {
            int p = tailPaths[i];
            double inverseChance = 0.5 + sigma * sigma * halfVariance[p] / scratch[p];
            boolean positive = next[p] > ATOM * mean[p];
            double level = positive ? next[p] / (mean[p] * inverseChance) : 0;
            elasticity[p] = (positive ? mean[p] / sigma * (inverseChance - 0.5) * (level - 1) : 0) - innovation[p] / 2;
            if (toNormal != null) {
                toNormal[p] = positive
                        ? mean[p]
                                / sigma
                                * inverseChance
                                * inverseChance
                                * Normal.density(normals[p])
                                * FastMath.exp(level)
                        : 0;
            }
        }
    }
}
