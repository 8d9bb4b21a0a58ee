package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Collects values by time, refusing two at the same time. */
public final class TimeSeries {
    private final NavigableMap<Double, Double> values = new TreeMap<>();

    public void add(double years, double value, String pointer) {
        Require.that(at(years).isEmpty(), pointer, "repeats the time of an earlier entry; give each time once");
        values.put(years, value);
    }

    void addFuture(double years, double value, String pointer) {
        Require.that(YearFractions.future(years), pointer, "must lie after the valuation date; remove it");
        add(years, value, pointer);
    }

    OptionalDouble at(double years) {
        Map.Entry<Double, Double> found = values.floorEntry(years + YearFractions.TOLERANCE);
        return found != null && YearFractions.same(found.getKey(), years)
                ? OptionalDouble.of(found.getValue())
                : OptionalDouble.empty();
    }

    public NavigableMap<Double, Double> values() {
        return values;
    }
}
