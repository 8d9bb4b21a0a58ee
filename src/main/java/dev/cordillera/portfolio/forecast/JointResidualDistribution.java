package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.Warning;
import java.util.List;

/** A fitted joint distribution of the assets' autoregression residuals on one day. Thread safe. */
interface JointResidualDistribution {
    /** How many independent standard normals each asset needs for a day. */
    default int normalsPerAsset() {
        return 1;
    }

    /** Turns rows of independent standard normals, which it may overwrite, into a row of residuals for each asset. */
    void draw(double[][] normals, double[][] residuals);

    DependenceFit report();

    default List<Warning> warnings() {
        return List.of();
    }
}
