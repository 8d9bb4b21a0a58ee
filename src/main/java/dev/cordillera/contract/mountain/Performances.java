package dev.cordillera.contract.mountain;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.market.Underlying;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The known part of a basket's performances at future observations: asset j at observation i is
 * {@code exp(logForwards[j][i]) M(years[i])}, over {@code M(start)} if it is struck later.
 *
 * @param start when the initial levels not yet known are set
 */
public record Performances(double start, double[] years, double[][] logForwards, boolean[] struckLater) {

    /** Of some assets, at some future observations. */
    static Performances of(List<ObservedAsset> assets, int[] observations) {
        double[] schedule = assets.get(0).years();
        double[] times =
                Arrays.stream(observations).mapToDouble(i -> schedule[i]).toArray();
        boolean[] struckLater = new boolean[assets.size()];
        double[][] logForwards = new double[assets.size()][];
        for (int j = 0; j < assets.size(); j++) {
            ObservedAsset observed = assets.get(j);
            Underlying asset = observed.asset();
            struckLater[j] = !observed.struck();
            double now = observed.struck()
                    ? StrictMath.log(asset.spot() / observed.price(0).value())
                    : -asset.carry().at(schedule[0]);
            logForwards[j] = Arrays.stream(times)
                    .map(time -> now + asset.carry().at(time))
                    .toArray();
        }
        return new Performances(Math.max(schedule[0], 0), times, logForwards, struckLater);
    }

    public int assets() {
        return logForwards.length;
    }

    /** Where an observation of the timeline stands among the years, or -1 for the start. */
    int index(int observation) {
        return start > 0 ? observation - 1 : observation;
    }

    /** The change of an asset's log forward since the observation before; for the first, its whole log forward. */
    public double logGrowth(int index, int asset) {
        return logForwards[asset][index] - (index > 0 ? logForwards[asset][index - 1] : 0);
    }

    Timeline timeline() {
        return Timeline.of(
                DoubleStream.concat(DoubleStream.of(start), Arrays.stream(years))
                        .toArray(),
                Timeline.PathFeature.LEVELS);
    }

    /** The mean over the assets of their expected performances at one of the years. */
    public double expectedMean(int index) {
        return Arrays.stream(logForwards)
                        .mapToDouble(logForward -> StrictMath.exp(logForward[index]))
                        .sum()
                / assets();
    }
}
