package dev.cordillera.paths.adjoint;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DriftedStepper;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The adjoint of a {@link DriftedStepper}. Its coefficients are the shifts of each step's normals. */
public final class ReversibleDrift implements ReversibleStepper {
    private final ReversibleStepper undrifted;
    private final DriftedStepper drifted;
    private final int drivers;
    private final SingleAssetShocks own;
    private final CoefficientGradient gradient;

    private ReversibleDrift(ReversibleStepper undrifted, TimeGrid grid, double[] factorLoadings, double drift) {
        this.undrifted = undrifted;
        drifted = new DriftedStepper(undrifted, grid, factorLoadings, drift);
        drivers = 1 + factorLoadings.length;
        own = new SingleAssetShocks(factorLoadings.length);
        gradient = new CoefficientGradient(drivers * grid.steps());
    }

    /** The same model with the drift. */
    public static ReversibleModel of(ReversibleModel model, TimeGrid grid, double[] factorLoadings, double drift) {
        double[] drifts = DriftedStepper.driverDrifts(factorLoadings, drift);
        double[] shifts = new double[drifts.length * grid.steps()];
        Arrays.setAll(shifts, i -> drifts[i % drifts.length] * Math.sqrt(grid.length(i / drifts.length)));
        return model.decorated(shifts, (stepper, tape) -> new ReversibleDrift(stepper, grid, factorLoadings, drift));
    }

    @Override
    public void reset(AssetPaths[] assets) {
        drifted.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        drifted.advance(step, shocks, assets);
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        SingleAssetShocks normals = Objects.requireNonNullElse(shocks, own);
        undrifted.reverse(step, adjoints, surprise, normals);
        for (int driver = 0; driver < drivers; driver++) {
            gradient.add(drivers * step + driver, driver == 0 ? normals.spot(0) : normals.factor(driver - 1));
        }
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return ReversibleModel.joined(undrifted.gradient(), List.of(gradient));
    }
}
