package dev.cordillera.model.logvariance;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The adjoint of a {@link LogVarianceStep}, written as {@code root = exp(logRoot + onState.X + onShock.w)}, {@code I = root^2} and
 * {@code N = root (leverage.w + offset + share z)}. The variance at its start is {@code exp(logMedian + sigma.X)}.
 */
final class ReversibleLogVariance implements StochasticVariance.ReversibleVarianceStepper {
    // A step's coefficients: these, and then each factor's.
    private static final int LOG_ROOT = 0;
    private static final int OFFSET = 1;
    private static final int SHARE = 2;
    private static final int LOG_MEDIAN = 3;
    private static final int FIRST_FACTOR = 4;

    // A factor's coefficients.
    private static final int DECAY = 0;
    private static final int ON_FIRST_SHOCK = 1;
    private static final int DEVIATION = 2;
    private static final int ON_STATE = 3;
    private static final int ON_SHOCK = 4;
    private static final int LEVERAGE = 5;
    private static final int SIGMA = 6;
    private static final int PER_FACTOR = 7;

    private final LognormalStochasticVariance.FactorStepper forward;
    private final Tape tape;
    private final int factors;
    private final CoefficientGradient sums;
    private final double[][] onState;
    private final double[][] states;
    private final double[][] normals;
    private final double[] onExponent = PathRows.create();
    private final double[] onLogVariance = PathRows.create();
    private final double[] onBracket = PathRows.create();

    private ReversibleLogVariance(LogVarianceProcess process, LogVarianceStep[] steps, double[] logMedians, Tape tape) {
        forward =
                new LognormalStochasticVariance.FactorStepper(process, steps, logMedians, new LogVarianceFactorPath());
        this.tape = tape;
        factors = process.factorCount();
        sums = new CoefficientGradient(steps.length * (FIRST_FACTOR + PER_FACTOR * factors));
        onState = PathRows.create(factors);
        states = new double[factors][];
        normals = new double[factors][];
    }

    static StochasticVariance.ReversibleVariance variance(LogVarianceProcess process, TimeGrid grid) {
        LogVarianceStep[] steps = LogVarianceStep.along(process, grid, Scheme.ACCURATE);
        double[] logMedians = new LognormalStochasticVariance(process).logMedians(grid);
        DoubleStream.Builder coefficients = DoubleStream.builder();
        for (int i = 0; i < steps.length; i++) {
            LogVarianceStep step = steps[i];
            coefficients
                    .add(FastMath.log(step.expected()) / 2 - step.logVariance() / 4)
                    .add(-step.leverageOffset())
                    .add(Math.sqrt(step.independentShare()))
                    .add(logMedians[i]);
            for (int k = 0; k < process.factorCount(); k++) {
                LogVarianceStep.FactorStep factor = step.factors().get(k);
                coefficients
                        .add(factor.decay())
                        .add(factor.onFirstShock())
                        .add(factor.deviation())
                        .add(factor.onState())
                        .add(factor.onShock())
                        .add(factor.leverage())
                        .add(process.factor(k).sigma());
            }
        }
        return new StochasticVariance.ReversibleVariance(
                coefficients.build().toArray(), tape -> new ReversibleLogVariance(process, steps, logMedians, tape));
    }

    /** The price, whose log return is {@code N - I / 2}. */
    static ReversibleModel model(LogVarianceProcess process, TimeGrid grid) {
        StochasticVariance.ReversibleVariance variance = variance(process, grid);
        return new ReversibleModel(
                1,
                process.factorCount(),
                0,
                () -> List.of(variance.coefficients()),
                tape -> new ReversiblePrice(
                        variance.steppers().apply(tape), PathRows.create(), PathRows.create(), PathRows.create()));
    }

    @Override
    public void reset() {
        forward.reset();
    }

    @Override
    public void variance(int step, double[] out) {
        forward.variance(step, out);
    }

    @Override
    public void advance(int step, Shocks shocks, double[] integrated, double[] noise) {
        for (int k = 0; k < factors; k++) {
            tape.push(forward.factors().factor(k));
            tape.push(shocks.factor(k));
        }
        forward.variance(step, integrated);
        tape.push(integrated);
        forward.advance(step, shocks, integrated, noise);
        tape.push(shocks.spot(0));
        tape.push(integrated);
        tape.push(noise);
    }

    @Override
    public void reverse(
            int step,
            double[] onVariance,
            double[] onIntegrated,
            double[] onNoise,
            @Nullable SingleAssetShocks shocks) {
        LogVarianceStep own = forward.steps()[step];
        int first = step * (FIRST_FACTOR + PER_FACTOR * factors);
        PathRows.multiply(onExponent, onNoise, tape.pop());
        double[] integrated = tape.pop();
        PathRows.sqrt(onBracket, integrated);
        PathRows.multiply(onBracket, onBracket, onNoise);
        PathRows.multiply(integrated, integrated, onIntegrated);
        PathRows.addScaled(onExponent, 2, integrated);
        sums.add(first + SHARE, onBracket, tape.pop());
        PathRows.multiply(onLogVariance, onVariance, tape.pop());
        sums.add(first + LOG_ROOT, onExponent);
        sums.add(first + OFFSET, onBracket);
        sums.add(first + LOG_MEDIAN, onLogVariance);
        for (int k = factors - 1; k >= 0; k--) {
            normals[k] = tape.pop();
            states[k] = tape.pop();
        }
        if (shocks != null) {
            writeNormalAdjoints(own, shocks);
        }
        for (int k = 0; k < factors; k++) {
            reverseFactor(k, own.factors().get(k), first + FIRST_FACTOR + PER_FACTOR * k);
            if (step == 0) {
                Arrays.fill(onState[k], 0);
            }
        }
    }

    private void writeNormalAdjoints(LogVarianceStep step, SingleAssetShocks shocks) {
        PathRows.affine(shocks.spot(0), Math.sqrt(step.independentShare()), onBracket, 0);
        for (int k = 0; k < factors; k++) {
            LogVarianceStep.FactorStep factor = step.factors().get(k);
            PathRows.combine(shocks.factor(k), factor.onShock(), onExponent, factor.leverage(), onBracket);
            PathRows.addScaled(shocks.factor(k), factor.deviation(), onState[k]);
            PathRows.addScaled(shocks.factor(0), factor.onFirstShock(), onState[k]);
        }
    }

    private void reverseFactor(int k, LogVarianceStep.FactorStep factor, int first) {
        sums.add(first + DECAY, onState[k], states[k]);
        sums.add(first + ON_FIRST_SHOCK, onState[k], normals[0]);
        sums.add(first + DEVIATION, onState[k], normals[k]);
        sums.add(first + ON_STATE, onExponent, states[k]);
        sums.add(first + ON_SHOCK, onExponent, normals[k]);
        sums.add(first + LEVERAGE, onBracket, normals[k]);
        sums.add(first + SIGMA, onLogVariance, states[k]);
        PathRows.combine(onState[k], factor.decay(), onState[k], factor.onState(), onExponent);
        PathRows.addScaled(onState[k], forward.process().factor(k).sigma(), onLogVariance);
    }

    @Override
    public CoefficientGradient gradient() {
        return sums;
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record ReversiblePrice(
            StochasticVariance.ReversibleVarianceStepper variance, double[] integrated, double[] noise, double[] zeros)
            implements ReversibleStepper {
        @Override
        public void reset(AssetPaths[] assets) {
            variance.reset();
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            variance.advance(step, shocks, integrated, noise);
            PathRows.addScaled(noise, -0.5, integrated);
            PathRows.add(assets[0].logReturn(), noise, 0);
            PathRows.add(assets[0].variation(), integrated, 0);
        }

        @Override
        public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
            PathRows.combine(integrated, -0.5, adjoints[0].logReturn(), 1, adjoints[0].variation());
            variance.reverse(step, zeros, integrated, adjoints[0].logReturn(), shocks);
        }

        @Override
        public List<CoefficientGradient> gradient() {
            return List.of(variance.gradient());
        }
    }
}
