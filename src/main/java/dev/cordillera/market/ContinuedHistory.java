package dev.cordillera.market;

import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An asset's history, continued by that of a later market. Times are years from the earlier market's valuation time, and prices are in its
 * shares. A fixing is the later market's, or else the earlier one's; a market with none at its own valuation time gives its spot.
 */
final class ContinuedHistory extends FixingHistory {
    private final Underlying earlier;
    private final @Nullable Underlying later;
    private final double elapsedYears;
    private final double splitRatio;

    /**
     * Joins the histories of two assets as they were quoted.
     *
     * @param later absent if the later market does not list the asset
     * @param laterForecast whether the dividends still to come are the later market's too, as those gone ex always are
     */
    ContinuedHistory(Underlying earlier, @Nullable Underlying later, double elapsedYears, boolean laterForecast) {
        super(
                earlier.history(),
                dividends(earlier, later, elapsedYears, laterForecast),
                (laterForecast && later != null ? later : earlier).listsFutureDividends());
        this.earlier = earlier;
        this.later = later;
        this.elapsedYears = elapsedYears;
        this.splitRatio = later == null ? 1 : later.splitRatioSince(-elapsedYears);
    }

    private static NavigableMap<Double, DividendDrop> dividends(
            Underlying earlier, @Nullable Underlying later, double elapsedYears, boolean laterForecast) {
        double forever = Double.POSITIVE_INFINITY;
        if (later == null) {
            return new TreeMap<>(earlier.history().dividendsIn(-forever, forever));
        }
        double splitRatio = later.splitRatioSince(-elapsedYears);
        NavigableMap<Double, DividendDrop> joined = new TreeMap<>();
        later.history()
                .dividendsIn(-forever, laterForecast ? forever : 0)
                .forEach((years, drop) -> joined.put(years + elapsedYears, drop.withCashTimes(splitRatio)));
        if (!laterForecast) {
            joined.putAll(earlier.history().dividendsIn(elapsedYears, forever));
        }
        return joined;
    }

    @Override
    double observedUntil() {
        return elapsedYears;
    }

    @Override
    OptionalDouble fixing(double years) {
        OptionalDouble restated = later == null ? OptionalDouble.empty() : close(later, years - elapsedYears);
        return restated.isPresent() ? OptionalDouble.of(restated.getAsDouble() * splitRatio) : close(earlier, years);
    }

    private static OptionalDouble close(Underlying asset, double years) {
        OptionalDouble fixing = asset.history().fixing(years);
        return fixing.isEmpty() && YearFractions.same(years, 0) ? OptionalDouble.of(asset.spot()) : fixing;
    }

    @Override
    double splitRatioAfter(double years) {
        return later == null ? super.splitRatioAfter(years) : later.splitRatioSince(years - elapsedYears) / splitRatio;
    }
}
