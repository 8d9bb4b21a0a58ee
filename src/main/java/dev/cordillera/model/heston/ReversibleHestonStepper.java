package dev.cordillera.model.heston;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The adjoint of Heston's price on its own. A basket or a quanto, which would want the adjoints of its normals, takes {@link ReversibleHestonBasketStepper}. */
final class ReversibleHestonStepper implements ReversibleStepper {
    private final QuadraticExponentialStepper forward;
    private final QuadraticExponentialStep[] steps;
    private final QuadraticExponentialAdjoint adjoint;
    private final VariationAdjoint variation;
    private final TimeGrid grid;
    private final boolean byPeriod;
    private final Tape tape;
    private final PendingNoiseAdjoint pending = new PendingNoiseAdjoint();
    private final double[] onIntegrated = PathRows.create();
    private final double[] scratch = PathRows.create();

    private ReversibleHestonStepper(HestonProcess process, TimeGrid grid, QuadraticExponentialStep[] steps, Tape tape) {
        this.grid = grid;
        byPeriod = HestonPaths.drawsByPeriod(grid);
        forward = new QuadraticExponentialStepper(
                process,
                grid,
                byPeriod
                        ? QuadraticExponentialStepper.SpotNoise.BY_PERIOD
                        : QuadraticExponentialStepper.SpotNoise.BY_STEP,
                QuadraticExponentialAdjoint.CRITICAL_PSI);
        this.steps = steps;
        adjoint = new QuadraticExponentialAdjoint(process, steps);
        variation = new VariationAdjoint(grid, adjoint);
        this.tape = tape;
    }

    static ReversibleModel model(HestonProcess process, TimeGrid grid) {
        QuadraticExponentialStep[] steps = QuadraticExponentialAdjoint.steps(process, grid);
        int uniformSources = HestonPaths.drawsByPeriod(grid) ? 1 : 0;
        return new ReversibleModel(
                1 - uniformSources,
                1,
                uniformSources,
                () -> List.of(QuadraticExponentialAdjoint.coefficients(
                        process, steps, QuadraticExponentialStep::independentShare)),
                tape -> new ReversibleHestonStepper(process, grid, steps, tape));
    }

    @Override
    public void reset(AssetPaths[] assets) {
        forward.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        tape.push(assets[0].variance());
        forward.advance(step, shocks, assets);
        tape.push(forward.innovation());
        tape.push(shocks.factor(0));
        if (!byPeriod) {
            tape.push(shocks.spot(0));
        } else if (grid.endsPeriod(step)) {
            PendingNoiseAdjoint.record(forward, tape);
        }
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        if (byPeriod && grid.endsPeriod(step)) {
            pending.reverse(tape, adjoints[0].logReturn());
        }
        double[] spotNormals = byPeriod ? scratch : tape.pop();
        double[] normals = tape.pop();
        double[] innovation = tape.pop();
        double[] variance = tape.pop();
        double[] onReturn = adjoints[0].logReturn();
        adjoint.recall(step, variance, innovation);
        variation.atEnd(step, variance, adjoints[0], onIntegrated);
        if (byPeriod) {
            PathRows.affine(scratch, 2 * steps[step].independentShare(), adjoint.integrated, 0);
            PathRows.multiply(scratch, scratch, pending.onVariance);
            adjoint.reverseLogRoot(step, scratch, onIntegrated);
        } else {
            adjoint.reverseIndependentNoise(
                    step, steps[step].independentShare(), spotNormals, onReturn, onIntegrated, scratch);
        }
        adjoint.reverse(step, variance, normals, innovation, onIntegrated, onReturn, null);
        variation.atStart(step);
        pending.finishIfFirst(step);
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return List.of(adjoint.sums());
    }
}
