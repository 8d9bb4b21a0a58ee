package dev.cordillera.contract.mountain;

import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A basket's performances at future observations: asset j at observation i is {@code exp(logForwards[j][i]) M(years[i])},
 * over {@code M(start)} if it is struck later.
 *
 * @param start when the initial levels not yet known are set
 */
public record Performances(double start, double[] years, double[][] logForwards, boolean[] struckLater) {
    public int assets() {
        return logForwards.length;
    }

    /** Where an observation of the timeline stands among the years, or -1 for the start. */
    int index(int observation) {
        return start > 0 ? observation - 1 : observation;
    }

    /** The change of an asset's log forward since the observation before; for the first, its whole log forward. */
    double logGrowth(int index, int asset) {
        return logForwards[asset][index] - (index > 0 ? logForwards[asset][index - 1] : 0);
    }

    Timeline timeline() {
        return Timeline.of(
                DoubleStream.concat(DoubleStream.of(start), Arrays.stream(years))
                        .toArray(),
                Timeline.PathFeature.LEVELS);
    }

    /** The expected mean performance at the last observation. */
    double finalMean() {
        double sum = 0;
        for (double[] logForward : logForwards) {
            sum += StrictMath.exp(logForward[years.length - 1]);
        }
        return sum / assets();
    }
}
