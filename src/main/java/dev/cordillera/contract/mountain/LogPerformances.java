package dev.cordillera.contract.mountain;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;

/** The logarithms of a basket's performances along a block of paths. */
final class LogPerformances {
    private final Performances performances;
    private final double[][] rows;

    LogPerformances(Performances performances) {
        this.performances = performances;
        this.rows = PathRows.create(performances.assets());
    }

    /** A row for each asset. */
    double[][] rows() {
        return rows;
    }

    void reset() {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** Moves to an observation of the timeline, and returns its index in the performances, or -1 for the start. */
    int advance(int observation, AssetPaths[] assets) {
        int index = performances.index(observation);
        for (int j = 0; j < rows.length; j++) {
            if (index >= 0) {
                PathRows.add(rows[j], assets[j].logReturn(), performances.logGrowth(index, j));
            } else if (!performances.struckLater()[j]) {
                PathRows.add(rows[j], assets[j].logReturn(), 0);
            }
        }
        return index;
    }

    /** Turns the rows into the performances themselves, and writes their mean less its expectation, a control. */
    double[][] finish(double[] control) {
        Arrays.fill(control, -performances.finalMean());
        for (double[] row : rows) {
            Simd.KERNELS.exp(row, row, PathRows.SIZE);
            PathRows.addScaled(control, 1.0 / rows.length, row);
        }
        return rows;
    }
}
