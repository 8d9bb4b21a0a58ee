package dev.cordillera.calibration;

import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Parameter;
import java.util.List;
import java.util.function.Function;

/** Derivatives to a model's parameters by one-sided differences, on whichever side the model exists. */
final class Differences {
    private static final double RELATIVE_STEP = 1e-6;

    private Differences() {}

    /** A row per chosen parameter; zeros where the model can move neither way. */
    static double[][] of(Function<AssetModel, double[]> function, AssetModel model, double[] base, int[] parameters) {
        List<Parameter> all = model.parameters();
        double[][] rows = new double[parameters.length][base.length];
        for (int j = 0; j < parameters.length && base.length > 0; j++) {
            int place = parameters[j];
            double first = all.get(place).step(RELATIVE_STEP);
            for (double step : new double[] {first, -first}) {
                double[] there = Feasible.attempt(() -> function.apply(model.shifted(place, step)))
                        .orElse(null);
                if (there != null) {
                    for (int i = 0; i < base.length; i++) {
                        rows[j][i] = (there[i] - base[i]) / step;
                    }
                    break;
                }
            }
        }
        return rows;
    }
}
