package dev.cordillera.model.heston;

import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.adjoint.Tape;
import org.jspecify.annotations.Nullable;
import java.util.List;
import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
/** The adjoint of Heston's price on its own. Its independent noise is drawn at every step. */
final class ReversibleHestonStepper implements ReversibleStepper {
    private final QuadraticExponentialStepper forward;
    private final QuadraticExponentialStep[] steps;
    private final QuadraticExponentialAdjoint adjoint;
    private final VariationAdjoint variation;
    private final Tape tape;
    private final double[] onIntegrated = PathRows.create();
    private final double[] unwanted = PathRows.create();

    private ReversibleHestonStepper(HestonProcess process, TimeGrid grid, QuadraticExponentialStep[] steps, Tape tape) {
        forward = new QuadraticExponentialStepper(process, grid, QuadraticExponentialStepper.SpotNoise.BY_STEP, QuadraticExponentialAdjoint.CRITICAL_PSI);
        this.steps = steps;
        adjoint = new QuadraticExponentialAdjoint(process, steps);
        variation = new VariationAdjoint(grid, adjoint);
        this.tape = tape;
    }

    static ReversibleModel model(HestonProcess process, TimeGrid grid) {
        QuadraticExponentialStep[] steps = QuadraticExponentialAdjoint.steps(process, grid);
        return new ReversibleModel(1, 1, 0,
                () -> List.of(QuadraticExponentialAdjoint.coefficients(process, steps, QuadraticExponentialStep::independentShare)),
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
        tape.push(shocks.spot(0));
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        double[] spotNormals = tape.pop();
        double[] normals = tape.pop();
        double[] innovation = tape.pop();
        double[] variance = tape.pop();
        double[] onReturn = adjoints[0].logReturn();
        adjoint.recall(step, variance, innovation);
        variation.atEnd(step, variance, adjoints[0], onIntegrated);
        adjoint.reverseIndependentNoise(step, steps[step].independentShare(), spotNormals, onReturn, onIntegrated, shocks == null ? unwanted : shocks.spot(0));
        adjoint.reverse(step, variance, normals, innovation, onIntegrated, onReturn, shocks == null ? null : shocks.factor(0));
        variation.atStart(step);
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return List.of(adjoint.sums());
    }
}
