package dev.cordillera.model.logvariance;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import java.util.Arrays;

/**
 * Steps the asset when beta is below 1 (constant elasticity of variance, CEV). With c = 1 - beta, {@code U = M^c}
 * follows {@code dU = c dN - beta c dI / (2 U)}. The accurate scheme is Strang splitting: half the drift exactly, the
 * noise, then the other half, which has order two away from zero. A path may also touch zero between steps: it is
 * absorbed once the probability that its Brownian bridges all stayed positive falls below its one uniform. Euler's
 * scheme is on the price itself.
 *
 * <p>The step that absorbs a path has the log return {@link #ABSORPTION_LOG_RETURN}, and every later step has none.
 */
final class CevStepper implements Stepper {
    /** Stands for minus infinity: it leaves 1e-10 of the price. */
    private static final double ABSORPTION_LOG_RETURN = -23;

    /** Keeps quotients and logarithms finite at zero. */
    private static final double TINY = 1e-100;

    /** The floor on the log probability that a bridge touches zero, far below what rounding can see. */
    private static final double MIN_LOG_CROSSING_PROBABILITY = -50;

    private final LogVarianceStep[] steps;
    private final double beta;
    private final Scheme scheme;
    private final LogVarianceFactorPath factor = new LogVarianceFactorPath();
    private final double[] power = PathRows.create();
    private final double[] next = PathRows.create();
    private final double[] noise = PathRows.create();
    private final double[] move = PathRows.create();
    private final double[] alive = PathRows.create();
    private final double[] survives = PathRows.create();
    private final double[] survival = PathRows.create();
    private final double[] threshold = PathRows.create();

    CevStepper(LogVarianceStep[] steps, double beta, Scheme scheme) {
        this.steps = steps;
        this.beta = beta;
        this.scheme = scheme;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        factor.reset();
        Arrays.fill(power, 1);
        Arrays.fill(alive, 1);
        Arrays.fill(survival, 1);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        if (step == 0) {
            shocks.uniforms(0, 0, threshold);
        }
        move(step, shocks, assets[0]);
    }

    /** Takes a step. If no uniforms were drawn, a path is absorbed only when its {@link #survival} reaches zero. */
    void move(int step, Shocks shocks, AssetPaths asset) {
        factor.advance(steps[step], shocks);
        factor.diffusion(steps[step], shocks.spot(0), noise);
        if (scheme == Scheme.EULER) {
            euler();
        } else {
            strangSplit();
        }
        accumulate(asset.logReturn(), asset.variation());
    }

    /** The chance that a path has not touched zero, given where its steps ended. */
    double[] survival() {
        return survival;
    }

    LogVarianceFactorPath factor() {
        return factor;
    }

    /** Writes {@code M^(beta - 1)}, which turns the root of v into the volatility of M; zero once absorbed. */
    void localScale(double[] out) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = alive[p] / power[p];
        }
    }

    private void euler() {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double ratio = 1 + noise[p] / power[p];
            survives[p] = alive[p] * PathRows.positive(ratio);
            move[p] = Math.max(ratio, TINY);
        }
        Simd.KERNELS.log(move, move, PathRows.SIZE);
        PathRows.affine(next, 1 - beta, move, 0);
        Simd.KERNELS.exp(next, next, PathRows.SIZE);
        for (int p = 0; p < PathRows.SIZE; p++) {
            next[p] = Math.max(next[p] * power[p], TINY);
        }
    }

    private void strangSplit() {
        double c = 1 - beta;
        double[] integrated = factor.integrated();
        drift(power, beta * c / 2, integrated, move);
        for (int p = 0; p < PathRows.SIZE; p++) {
            next[p] = Math.max(move[p] + c * noise[p], 0);
        }
        double rate = -2 / (c * c);
        for (int p = 0; p < PathRows.SIZE; p++) {
            move[p] = Math.max(rate * move[p] * next[p] / (integrated[p] + TINY), MIN_LOG_CROSSING_PROBABILITY);
        }
        Simd.KERNELS.exp(move, move, PathRows.SIZE);
        drift(next, beta * c / 2, integrated, next);
        for (int p = 0; p < PathRows.SIZE; p++) {
            survival[p] *= (1 - move[p]) * PathRows.positive(next[p]);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            survives[p] = PathRows.positive(survival[p] - threshold[p]);
            next[p] = Math.max(next[p], TINY);
            move[p] = next[p] / power[p];
        }
        Simd.KERNELS.log(move, move, PathRows.SIZE);
        PathRows.affine(move, 1 / c, move, 0);
    }

    private static void drift(double[] from, double rate, double[] integrated, double[] to) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            to[p] = Math.sqrt(Math.max(from[p] * from[p] - rate * integrated[p], 0));
        }
    }

    /** Adds the step to the paths. An absorbed path is held at U = 1, where its arithmetic stays finite. */
    private void accumulate(double[] logReturn, double[] variation) {
        double[] integrated = factor.integrated();
        for (int p = 0; p < PathRows.SIZE; p++) {
            logReturn[p] += survives[p] * move[p] + (alive[p] - survives[p]) * ABSORPTION_LOG_RETURN;
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            variation[p] += survives[p] * integrated[p] / (power[p] * next[p])
                    + (alive[p] - survives[p]) * ABSORPTION_LOG_RETURN * ABSORPTION_LOG_RETURN;
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            power[p] = survives[p] * next[p] + (1 - survives[p]);
            alive[p] = survives[p];
        }
    }
}
