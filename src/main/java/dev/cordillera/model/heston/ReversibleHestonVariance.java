package dev.cordillera.model.heston;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.Tape;
import org.jspecify.annotations.Nullable;

/** The adjoint of Heston's variance, stepped apart from the price. */
final class ReversibleHestonVariance implements StochasticVariance.ReversibleVarianceStepper {
    private final QuadraticExponentialStepper forward;
    private final QuadraticExponentialStep[] steps;
    private final QuadraticExponentialAdjoint adjoint;
    private final Tape tape;
    private final double[] state = PathRows.create();
    private final double[] onWholeIntegral = PathRows.create();
    private final double[] unwanted = PathRows.create();

    private ReversibleHestonVariance(
            HestonProcess process, TimeGrid grid, QuadraticExponentialStep[] steps, Tape tape) {
        forward = new QuadraticExponentialStepper(
                process, grid, QuadraticExponentialStepper.SpotNoise.BY_STEP, QuadraticExponentialAdjoint.CRITICAL_PSI);
        this.steps = steps;
        adjoint = new QuadraticExponentialAdjoint(process, steps);
        this.tape = tape;
    }

    static StochasticVariance.ReversibleVariance on(HestonProcess process, TimeGrid grid) {
        QuadraticExponentialStep[] steps = QuadraticExponentialAdjoint.steps(process, grid);
        return new StochasticVariance.ReversibleVariance(
                QuadraticExponentialAdjoint.coefficients(process, steps, QuadraticExponentialStep::noiseShare),
                tape -> new ReversibleHestonVariance(process, grid, steps, tape));
    }

    @Override
    public void reset() {
        forward.reset(state);
    }

    @Override
    public void variance(int step, double[] out) {
        PathRows.copy(out, state);
    }

    @Override
    public void advance(int step, Shocks shocks, double[] integrated, double[] noise) {
        tape.push(state);
        forward.advanceVariance(step, shocks, state, integrated, noise);
        tape.push(forward.innovation());
        tape.push(shocks.factor(0));
        tape.push(shocks.spot(0));
    }

    @Override
    public void reverse(
            int step,
            double[] onVariance,
            double[] onIntegrated,
            double[] onNoise,
            @Nullable SingleAssetShocks shocks) {
        double[] spotNormals = tape.pop();
        double[] normals = tape.pop();
        double[] innovation = tape.pop();
        double[] variance = tape.pop();
        adjoint.recall(step, variance, innovation);
        PathRows.copy(onWholeIntegral, onIntegrated);
        adjoint.reverseIndependentNoise(
                step,
                steps[step].noiseShare(),
                spotNormals,
                onNoise,
                onWholeIntegral,
                shocks == null ? unwanted : shocks.spot(0));
        adjoint.reverse(
                step,
                variance,
                normals,
                innovation,
                onWholeIntegral,
                onNoise,
                shocks == null ? null : shocks.factor(0));
        PathRows.add(adjoint.onVariance, onVariance, 0);
        adjoint.finishIfFirst(step);
    }

    @Override
    public CoefficientGradient gradient() {
        return adjoint.sums();
    }
}
