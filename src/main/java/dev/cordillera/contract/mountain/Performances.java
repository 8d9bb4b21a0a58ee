package dev.cordillera.contract.mountain;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.market.Underlying;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.AssetPrices;
import dev.cordillera.payoff.Expression;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The known part of a basket's performances at future observations: asset j at observation i is
 * {@code exp(logForwards[j][i]) M(years[i])}, over {@code M(start)} if it is struck later. Cash dividends make that an
 * approximation, and the expectations here allow for them.
 *
 * @param start when the initial levels not yet known are set
 */
public record Performances(
        double start, double[] years, double[][] logForwards, boolean[] struckLater, List<AssetPrices> prices) {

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
                    : -asset.forwards().logForward(schedule[0]);
            logForwards[j] = Arrays.stream(times)
                    .map(time -> now + asset.forwards().logForward(time))
                    .toArray();
        }
        return new Performances(
                Math.max(schedule[0], 0),
                times,
                logForwards,
                struckLater,
                assets.stream().map(ObservedAsset::prices).toList());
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

    /** The mean of an asset's performance over that at the observation before, or for the first its performance, given the paths until then. */
    public Expression expectedGrowth(int index, int asset) {
        double from = index > 0 ? years[index - 1] : start;
        return (index > 0 || struckLater[asset]) && prices.get(asset).levelDependent(from)
                ? prices.get(asset).expectedRatio(from, years[index])
                : Expression.constant(StrictMath.exp(logGrowth(index, asset)));
    }

    /** Whether any asset has a cash dividend to come. */
    boolean anyPaysCash() {
        return prices.stream().anyMatch(asset -> asset.levelDependent(0));
    }

    Timeline timeline() {
        return Timeline.of(
                DoubleStream.concat(DoubleStream.of(start), Arrays.stream(years))
                        .toArray(),
                Timeline.PathFeature.LEVELS);
    }

    /** The mean over the assets of their performances at one of the years, on the path of their forwards. */
    double forwardMean(int index) {
        return Arrays.stream(logForwards)
                        .mapToDouble(logForward -> StrictMath.exp(logForward[index]))
                        .sum()
                / assets();
    }

    /** What the expectation of that mean gains from the prices at the start, through the cash dividends of assets struck then. */
    Expression startEffect(int index) {
        Expression sum = Expression.ZERO;
        for (int j = 0; j < assets(); j++) {
            if (struckLater[j] && prices.get(j).levelDependent(start)) {
                sum = sum.plus(
                        prices.get(j).expectedRatio(start, years[index]).minus(StrictMath.exp(logForwards[j][index])));
            }
        }
        return sum.times(1.0 / assets());
    }
}
