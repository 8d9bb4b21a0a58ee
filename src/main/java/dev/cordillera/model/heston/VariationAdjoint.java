package dev.cordillera.model.heston;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;

/** Takes back what a step of Heston's price writes besides its noise: the variance, the variation, and the log return's drift of {@code -I / 2}. */
final class VariationAdjoint {
    private final TimeGrid grid;
    private final QuadraticExponentialAdjoint adjoint;
    private final boolean ofVolatility;
    private final double[] onStart = PathRows.create();
    private final double[] onLength = PathRows.create();

    VariationAdjoint(TimeGrid grid, QuadraticExponentialAdjoint adjoint) {
        this.grid = grid;
        this.adjoint = adjoint;
        ofVolatility = grid.timeline().focus() == Timeline.PathFeature.VOLATILITY;
    }

    /** Adds to the adjoint of the next variance, and writes that of the integrated one. The step must have been recalled. */
    void atEnd(int step, double[] variance, AssetPaths adjoints, double[] onIntegrated) {
        PathRows.add(adjoint.onVariance, adjoints.variance(), 0);
        PathRows.combine(onIntegrated, -0.5, adjoints.logReturn(), ofVolatility ? 0 : 1, adjoints.variation());
        if (ofVolatility) {
            double length = grid.length(step);
            for (int p = 0; p < PathRows.SIZE; p++) {
                double first = Math.sqrt(variance[p]);
                double last = Math.sqrt(adjoint.next[p]);
                double onMean = adjoints.variation()[p] * (first + last) / 2;
                onLength[p] = onMean * (first + last) / 2;
                // A variance at its atom stays there under any small move.
                onStart[p] =
                        variance[p] > QuadraticExponentialAdjoint.LEAST_VARIANCE ? onMean * length / (2 * first) : 0;
                adjoint.onVariance[p] +=
                        adjoint.next[p] > QuadraticExponentialAdjoint.LEAST_VARIANCE ? onMean * length / (2 * last) : 0;
            }
            adjoint.sums()
                    .add(QuadraticExponentialAdjoint.PER_STEP * step + QuadraticExponentialAdjoint.LENGTH, onLength);
        }
    }

    /** Completes the adjoint of the variance at the step's start. */
    void atStart(int step) {
        if (ofVolatility) {
            PathRows.add(adjoint.onVariance, onStart, 0);
        }
        adjoint.finishIfFirst(step);
    }
}
