package dev.cordillera.calibration.leastsquares;

import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import java.util.List;
import java.util.function.Function;

/**
 * Derivatives with respect to a model's parameters by one-sided finite differences: the first bump that gives a valid
 * model, of the two directions, is used.
 */
public final class FiniteDifferenceJacobian {
    private static final double RELATIVE_STEP = 1e-6;

    private FiniteDifferenceJacobian() {}

    /** The Jacobian, with a row for each chosen parameter. A row is zero where both bumps give an invalid model. */
    public static double[][] of(
            Function<AssetModel, double[]> function, AssetModel model, double[] base, int[] parameters) {
        List<ModelParameter> all = model.parameters();
        double[][] rows = new double[parameters.length][base.length];
        for (int j = 0; j < parameters.length && base.length > 0; j++) {
            int index = parameters[j];
            double bump = all.get(index).bump(RELATIVE_STEP);
            for (double step : new double[] {bump, -bump}) {
                double[] bumped = ParameterFeasibility.attempt(() -> function.apply(model.shifted(index, step)))
                        .orElse(null);
                if (bumped != null) {
                    for (int i = 0; i < base.length; i++) {
                        rows[j][i] = (bumped[i] - base[i]) / step;
                    }
                    break;
                }
            }
        }
        return rows;
    }
}
