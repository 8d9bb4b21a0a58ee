package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * An asset's split-adjusted fixings and dividends, and its splits, keyed by years from the request's valuation time.
 */
final class FixingHistory {
    private final TimeSeries fixings = new TimeSeries();
    private final NavigableMap<Double, Double> dividends = new TreeMap<>();
    private final NavigableMap<Double, Double> cumulativeSplitRatios = new TreeMap<>();

    FixingHistory(Asset asset, TimeAxis axis, String pointer) {
        List<Split> splits = Objects.requireNonNullElse(asset.splits(), List.of());
        for (int i = 0; i < splits.size(); i++) {
            Split split = splits.get(i);
            cumulativeSplitRatios.put(exYears(split.exDate(), axis, pointer + "/splits/" + i), split.ratio());
        }
        double cumulativeRatio = 1;
        for (Map.Entry<Double, Double> split :
                cumulativeSplitRatios.descendingMap().entrySet()) {
            cumulativeRatio *= split.getValue();
            Require.between(cumulativeRatio, 1e-9, 1e9, pointer + "/splits");
            split.setValue(cumulativeRatio);
        }
        List<Dividend> paid = Objects.requireNonNullElse(asset.dividends(), List.of());
        for (int i = 0; i < paid.size(); i++) {
            double years = exYears(paid.get(i).exDate(), axis, pointer + "/dividends/" + i);
            dividends.merge(years, paid.get(i).amount() / splitRatioAfter(years), Double::sum);
        }
        List<Fixing> closes = Objects.requireNonNullElse(asset.fixings(), List.of());
        for (int i = 0; i < closes.size(); i++) {
            Fixing fixing = closes.get(i);
            String at = pointer + "/fixings/" + i;
            double years = axis.years(fixing.fixingDate(), fixing.fixingYears(), at + "/fixing");
            fixings.add(years, fixing.price() / splitRatioAfter(years), at);
        }
    }

    private static double exYears(LocalDate exDate, TimeAxis axis, String pointer) {
        double years = axis.years(exDate, pointer + "/exDate");
        Require.that(
                !YearFractions.future(years),
                pointer + "/exDate",
                "is after the valuation date; list only what has gone ex, and put future dividends in forwards");
        return years;
    }

    OptionalDouble fixing(double years) {
        return YearFractions.future(years) ? OptionalDouble.empty() : fixings.at(years);
    }

    OptionalDouble firstFixingFrom(double years) {
        Double next = fixings.values().ceilingKey(years - YearFractions.TOLERANCE);
        return next == null ? OptionalDouble.empty() : fixing(next);
    }

    double dividends(double after, double upTo) {
        double total = 0;
        for (double amount : dividends
                .subMap(after + YearFractions.TOLERANCE, upTo + YearFractions.TOLERANCE)
                .values()) {
            total += amount;
        }
        return total;
    }

    double splitRatioAfter(double years) {
        Map.Entry<Double, Double> next = cumulativeSplitRatios.higherEntry(years + YearFractions.TOLERANCE);
        return next == null ? 1 : next.getValue();
    }
}
