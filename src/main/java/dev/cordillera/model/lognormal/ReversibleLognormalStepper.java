package dev.cordillera.model.lognormal;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The adjoint of a lognormal step. Its coefficients are each step's deviation and variance. */
@SuppressWarnings("ArrayRecordComponent")
record ReversibleLognormalStepper(
        Stepper forward, double[] coefficients, Tape tape, CoefficientGradient sums, double[] scratch)
        implements ReversibleStepper {
    static ReversibleModel model(LognormalPaths paths, TimeGrid grid) {
        double[] coefficients = IntStream.range(0, grid.steps())
                .mapToDouble(step -> paths.volatility() * Math.sqrt(grid.length(step)))
                .flatMap(deviation -> DoubleStream.of(deviation, deviation * deviation))
                .toArray();
        return new ReversibleModel(
                1,
                0,
                0,
                () -> List.of(coefficients),
                tape -> new ReversibleLognormalStepper(
                        paths.onGrid(grid, Scheme.ACCURATE).steppers().get(),
                        coefficients,
                        tape,
                        new CoefficientGradient(coefficients.length),
                        PathRows.create()));
    }

    @Override
    public void reset(AssetPaths[] assets) {}

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        tape.push(shocks.spot(0));
        forward.advance(step, shocks, assets);
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        double[] onReturn = adjoints[0].logReturn();
        sums.add(2 * step, onReturn, tape.pop());
        PathRows.combine(scratch, -0.5, onReturn, 1, adjoints[0].variation());
        sums.add(2 * step + 1, scratch);
        if (shocks != null) {
            PathRows.affine(shocks.spot(0), coefficients[2 * step], onReturn, 0);
        }
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return List.of(sums);
    }
}
