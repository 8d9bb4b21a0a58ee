package dev.cordillera.model.heston;

import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Andersen's quadratic-exponential step, which matches the exact conditional mean m and variance of the next variance
 * w, with a spot step that stays right as sigma vanishes or kappa dt grows.
 *
 * <p>The exponential branch is used only where the quadratic one cannot match the moments, at a variance above twice
 * the squared mean, rather than Andersen's 1.5 times. The quadratic is a noncentral chi-square, so it is the closer to
 * the truth, and with {@code 4 kappa theta >= sigma^2} it is the only branch and prices are smooth in the parameters.
 * A basket is the exception: see {@link HestonBasketShocks}.
 *
 * <p>With {@code g = tanh(kappa dt / 2) / kappa}, integrated variance is {@code I = theta (dt - 2g) + g (v + w)}, which
 * has the exact mean. With the innovation {@code e = (w - m) / sigma}, the log return is {@code -I / 2 + rho (1 + kappa
 * g) e} plus an independent normal. That normal carries {@code (1 - rho^2) I} and the variance that the end points
 * leave unexplained in the other two terms.
 */
final class QuadraticExponentialStepper implements Stepper {
    /** Keeps the quotients finite when the variance is stuck at zero. */
    static final double TINY = 1e-100;

    /** Steps whose lengths differ by less than this fraction share their coefficients. */
    private static final double SAME_STEP_TOLERANCE = 1e-12;

    /** The exponential branch caps its normal here, where the tail probability is 1e-19. */
    private static final double MAX_NORMAL = 9;

    /** The quadratic branch can match the moments up to this ratio of the variance to the squared mean. */
    private static final double MOST_QUADRATIC_PSI = 2;

    private static final Kernels KERNELS = Simd.KERNELS;

    private final HestonProcess process;
    private final TimeGrid grid;
    private final boolean spotByPeriod;
    private final @Nullable HestonBasketShocks basket;

    /** With {@code spotByPeriod}, the variance of the independent normal so far in the period. */
    private final double[] pendingVariance = PathRows.create();

    /** Positive on the paths that take the exponential branch. Also used as scratch. */
    private final double[] excess = PathRows.create();

    private final double[] centre = PathRows.create();
    private final double[] spread = PathRows.create();
    private final double[] innovation = PathRows.create();
    private final int[] tailPaths = new int[PathRows.SIZE];

    /** A path takes the exponential branch when the next variance's variance over its squared mean exceeds this. */
    private final double criticalPsi;

    private QuadraticExponentialStep current;

    /** How the spot's noise that is independent of the variance is drawn. */
    enum SpotNoise {
        /** From the spot's driver, at every step. */
        BY_STEP,
        /**
         * Once a period, from the one source of uniforms, which has the same law for half the random numbers. The
         * variance's driver is then the only one.
         */
        BY_PERIOD,
        /** The part correlated with other assets at every step, and the rest once a period. */
        IN_BASKET
    }

    QuadraticExponentialStepper(HestonProcess process, TimeGrid grid, SpotNoise noise) {
        this(process, grid, noise, noise == SpotNoise.IN_BASKET ? HestonBasketShocks.CRITICAL_PSI : MOST_QUADRATIC_PSI);
    }

    QuadraticExponentialStepper(HestonProcess process, TimeGrid grid, SpotNoise noise, double criticalPsi) {
        this.criticalPsi = criticalPsi;
        this.current = QuadraticExponentialStep.of(process, grid, 0);
        this.spotByPeriod = noise != SpotNoise.BY_STEP;
        this.basket = noise == SpotNoise.IN_BASKET ? new HestonBasketShocks(process) : null;
        this.process = process;
        this.grid = grid;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        reset(assets[0].variance());
    }

    void reset(double[] variance) {
        Arrays.fill(variance, process.v0());
        Arrays.fill(pendingVariance, 0);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        prepare(step);
        double[] variance = assets[0].variance();
        double[] factor = basket != null ? basket.rotate(variance, shocks) : shocks.factor(0);
        drawInnovations(variance, factor);
        boolean volatility = grid.timeline().focus() == Timeline.PathFeature.VOLATILITY;
        if (volatility) {
            System.arraycopy(variance, 0, assets[0].variation(), 0, PathRows.SIZE);
        }
        double[] integrated = centre;
        moveVariance(variance, integrated);
        if (basket != null) {
            basket.moveSpot(assets[0].logReturn(), integrated, current.independentShare(), pendingVariance);
        }
        if (spotByPeriod) {
            moveSpotByPeriod(step, shocks, assets[0].logReturn(), integrated);
        } else {
            moveSpot(assets[0].logReturn(), integrated, shocks.spot(0));
        }
        if (volatility) {
            meanVolatilityVariation(assets[0].variation(), variance, grid.length(step));
        } else if (grid.timeline().focus().needsVariation()) {
            PathRows.add(assets[0].variation(), integrated, 0);
        }
    }

    /**
     * Turns the variance at a step's start into the variation at the mean of its two volatilities. The root of the mean
     * variance would overstate the volatility wherever v nears zero, and converge slowly.
     */
    private static void meanVolatilityVariation(double[] start, double[] end, double dt) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double volatility = (Math.sqrt(start[p]) + Math.sqrt(end[p])) / 2;
            start[p] = volatility * volatility * dt;
        }
    }

    /** Takes a step of the variance alone, and writes its integral and that of {@code sqrt(v) dW}. */
    void advanceVariance(int step, Shocks shocks, double[] variance, double[] integrated, double[] noise) {
        prepare(step);
        drawInnovations(variance, shocks.factor(0));
        moveVariance(variance, integrated);
        double[] innovation = this.innovation;
        double[] normals = shocks.spot(0);
        double weight = current.innovationWeight();
        double share = current.noiseShare();
        for (int p = 0; p < PathRows.SIZE; p++) {
            noise[p] = weight * innovation[p] + Math.sqrt(share * integrated[p]) * normals[p];
        }
    }

    private void drawInnovations(double[] variance, double[] normals) {
        matchMoments(variance);
        drawQuadratic(normals);
        int count = KERNELS.indicesAbove(excess, 0, tailPaths, PathRows.SIZE);
        if (count > 0) {
            drawExponential(count, variance, normals);
        }
    }

    private void prepare(int step) {
        double dt = grid.length(step);
        // Equal steps differ in their last bits; the coefficients are not recomputed for that.
        if (step > 0
                && Math.abs(dt - current.length()) < SAME_STEP_TOLERANCE * dt
                && QuadraticExponentialStep.theta(process, grid, step) == current.theta()) {
            return;
        }
        current = QuadraticExponentialStep.of(process, grid, step);
        if (basket != null) {
            basket.prepare(current);
        }
    }

    /** For w = (a + sigma b z)^2: {@code centre} is a^2 and {@code spread} is b^2. */
    private void matchMoments(double[] variance) {
        double[] excess = this.excess;
        double[] centre = this.centre;
        double[] spread = this.spread;
        double m0 = current.meanConstant() + TINY;
        double m1 = current.decay();
        double s0 = current.varianceConstant() / 2;
        double s1 = current.varianceSlope() / 2;
        double sigmaSquared = process.sigma() * process.sigma();
        double switchOffset = sigmaSquared * (MOST_QUADRATIC_PSI / criticalPsi - 1);
        for (int p = 0; p < PathRows.SIZE; p++) {
            double mean = m0 + m1 * variance[p];
            double halfVariance = s0 + s1 * variance[p];
            double discriminant = mean * mean - sigmaSquared * halfVariance;
            // A negative discriminant gives NaN, on paths that the exponential branch overwrites.
            double root = Math.sqrt(discriminant);
            excess[p] = switchOffset * halfVariance - discriminant;
            centre[p] = root;
            spread[p] = halfVariance / (mean + root);
        }
    }

    private void drawQuadratic(double[] normals) {
        double[] centre = this.centre;
        double[] spread = this.spread;
        double[] innovation = this.innovation;
        double sigma = process.sigma();
        for (int p = 0; p < PathRows.SIZE; p++) {
            double z = normals[p];
            innovation[p] = 2 * Math.sqrt(centre[p] * spread[p]) * z + sigma * spread[p] * (z * z - 1);
        }
    }

    /** With q the chance that w is positive, {@code w = (m / q) max(ln q - ln(1 - Phi(z)), 0)}. */
    private void drawExponential(int count, double[] variance, double[] normals) {
        double[] positiveProbability = centre;
        double[] logPositiveProbability = spread;
        double[] logTail = excess;
        double sigma = process.sigma();
        for (int i = 0; i < count; i++) {
            double v = variance[tailPaths[i]];
            double mean = current.meanConstant() + TINY + current.decay() * v;
            double square = mean * mean;
            positiveProbability[i] =
                    2 * square / (square + sigma * sigma * (current.varianceConstant() + current.varianceSlope() * v));
            // q is at most 0.8, so every z below -1 lands on the atom.
            logTail[i] = Math.min(Math.max(normals[tailPaths[i]], -1), MAX_NORMAL);
        }
        KERNELS.log(positiveProbability, logPositiveProbability, count);
        KERNELS.logNormalTail(logTail, logTail, count);
        for (int i = 0; i < count; i++) {
            int p = tailPaths[i];
            double mean = current.meanConstant() + current.decay() * variance[p];
            innovation[p] = mean
                    * (Math.max(logPositiveProbability[i] - logTail[i], 0) - positiveProbability[i])
                    / (positiveProbability[i] * sigma);
        }
    }

    private void moveVariance(double[] variance, double[] integrated) {
        double[] innovation = this.innovation;
        double m0 = current.meanConstant();
        double m1 = current.decay();
        double sigma = process.sigma();
        double constant = current.integralConstant();
        double weight = current.endWeight();
        for (int p = 0; p < PathRows.SIZE; p++) {
            double v = variance[p];
            // Rounding alone can take it below zero.
            double next = Math.abs(m0 + m1 * v + sigma * innovation[p]);
            integrated[p] = constant + weight * (v + next);
            variance[p] = next;
        }
    }

    private void moveSpot(double[] logReturn, double[] integrated, double[] normals) {
        double[] innovation = this.innovation;
        double weight = current.innovationWeight();
        double share = current.independentShare();
        for (int p = 0; p < PathRows.SIZE; p++) {
            logReturn[p] +=
                    weight * innovation[p] - 0.5 * integrated[p] + Math.sqrt(share * integrated[p]) * normals[p];
        }
    }

    private void moveSpotByPeriod(int step, Shocks shocks, double[] logReturn, double[] integrated) {
        double[] innovation = this.innovation;
        double[] pendingVariance = this.pendingVariance;
        double weight = current.innovationWeight();
        double share = current.independentShare();
        for (int p = 0; p < PathRows.SIZE; p++) {
            logReturn[p] += weight * innovation[p] - 0.5 * integrated[p];
            pendingVariance[p] += share * integrated[p];
        }
        if (grid.endsPeriod(step)) {
            double[] normals = spread;
            double[] excess = this.excess;
            shocks.uniforms(0, grid.period(step), excess);
            KERNELS.inverseNormal(excess, normals, PathRows.SIZE);
            for (int p = 0; p < PathRows.SIZE; p++) {
                double drawnVariance = Math.max(pendingVariance[p], 0);
                excess[p] = drawnVariance;
                logReturn[p] += Math.sqrt(drawnVariance) * normals[p];
                pendingVariance[p] -= drawnVariance;
            }
        }
    }

    /** That of the latest step. */
    double[] innovation() {
        return innovation;
    }

    /** The variance of the noise that was drawn at the end of a period, until the next step. */
    double[] drawnVariance() {
        return excess;
    }

    /** Its standard normals. */
    double[] drawnNormals() {
        return spread;
    }
}
