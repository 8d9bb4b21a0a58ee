package dev.cordillera.calibration;

import dev.cordillera.model.AssetModel;
import java.util.function.Function;

/** Derivatives to a model's parameters by one-sided differences, on whichever side the model exists. */
final class Differences {
    private static final double RELATIVE_STEP = 1e-6;
    /** Parameters nearer to zero than this step as if they had this size. */
    private static final double SMALL = 0.01;

    private Differences() {}

    /** A row per chosen parameter; zeros where the model can move neither way. */
    static double[][] of(Function<AssetModel, double[]> function, AssetModel model, double[] base, int[] parameters) {
        double[] values = model.values();
        double[][] rows = new double[parameters.length][base.length];
        for (int j = 0; j < parameters.length && base.length > 0; j++) {
            int place = parameters[j];
            double size = RELATIVE_STEP * Math.max(Math.abs(values[place]), SMALL);
            for (double step : new double[] {size, -size}) {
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
