package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * An asset's split-adjusted fixings and dividends, and its splits, keyed by years from the request's valuation time.
 */
sealed class FixingHistory permits ContinuedHistory {
    /** The least share of the price that all the future proportional dividends may leave, so that no forward underflows. */
    private static final double LEAST_KEPT = 1e-6;

    private final TimeSeries fixings;
    private final NavigableMap<Double, DividendDrop> dividends;
    private final NavigableMap<Double, Double> cumulativeSplitRatios;
    private final boolean listsFutureDividends;

    FixingHistory(Asset asset, TimeAxis axis, String pointer) {
        fixings = new TimeSeries();
        dividends = new TreeMap<>();
        cumulativeSplitRatios = new TreeMap<>();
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
        NavigableSet<Double> expiries = paid.isEmpty() ? new TreeSet<>() : morningExpiries(asset, axis, pointer);
        for (int i = 0; i < paid.size(); i++) {
            add(paid.get(i), expiries, axis, pointer + "/dividends/" + i);
        }
        Require.that(
                dividends(0, Double.POSITIVE_INFINITY).kept() >= LEAST_KEPT,
                pointer + "/dividends",
                "have proportions that together pay out all but a millionth of the price; 2% is 0.02");
        List<Fixing> closes = Objects.requireNonNullElse(asset.fixings(), List.of());
        for (int i = 0; i < closes.size(); i++) {
            Fixing fixing = closes.get(i);
            String at = pointer + "/fixings/" + i;
            double years = axis.years(fixing.fixingDate(), fixing.fixingYears(), at + "/fixing");
            fixings.add(years, fixing.price() / splitRatioAfter(years), at);
        }
        listsFutureDividends = !futureDividends().isEmpty();
    }

    /** The same fixings and splits, with other dividends. */
    FixingHistory(FixingHistory from, NavigableMap<Double, DividendDrop> dividends, boolean listsFutureDividends) {
        this.fixings = from.fixings;
        this.dividends = dividends;
        this.cumulativeSplitRatios = from.cumulativeSplitRatios;
        this.listsFutureDividends = listsFutureDividends;
    }

    /** The time up to which prices have been observed. */
    double observedUntil() {
        return 0;
    }

    boolean listsFutureDividends() {
        return listsFutureDividends;
    }

    /** The future times at which a quote or a forward settles on the opening price. */
    private static NavigableSet<Double> morningExpiries(Asset asset, TimeAxis axis, String pointer) {
        NavigableSet<Double> times = new TreeSet<>();
        List<Quote> quotes = Objects.requireNonNullElse(asset.quotes(), List.of());
        for (int i = 0; i < quotes.size(); i++) {
            if (quotes.get(i).settlement() == SettlementTime.AM) {
                times.add(axis.expiryYears(quotes.get(i), pointer + "/quotes/" + i));
            }
        }
        List<ForwardPoint> forwards = Objects.requireNonNullElse(asset.forwards(), List.of());
        for (int i = 0; i < forwards.size(); i++) {
            if (forwards.get(i).settlement() == SettlementTime.AM) {
                times.add(axis.expiryYears(forwards.get(i), pointer + "/forwards/" + i));
            }
        }
        return times.tailSet(YearFractions.TOLERANCE, false);
    }

    /**
     * A date is its close, but a stock opens without its dividend, so one goes ex at the open if anything settles then. Dividends
     * that go ex together are all paid on the same price.
     */
    private void add(Dividend dividend, NavigableSet<Double> morningExpiries, TimeAxis axis, String pointer) {
        double close = axis.years(dividend.exDate(), dividend.exYears(), pointer + "/ex");
        double open = close - SettlementTime.yearsBeforeClose(SettlementTime.AM);
        Double expiry = morningExpiries.floor(open + YearFractions.TOLERANCE);
        double years = expiry != null && YearFractions.same(expiry, open) ? open : close;
        Double near = dividends.floorKey(years + YearFractions.TOLERANCE);
        double time = near != null && YearFractions.same(near, years) ? near : years;
        DividendDrop others = dividends.getOrDefault(time, DividendDrop.NONE);
        double kept = others.kept() - Objects.requireNonNullElse(dividend.proportion(), 0.0);
        Require.that(
                kept >= 1 - Dividend.MAX_PROPORTION,
                pointer + "/proportion",
                "must be at most " + Dividend.MAX_PROPORTION + " together with the others of its ex-date");
        double cash = Objects.requireNonNullElse(dividend.amount(), 0.0) / splitRatioAfter(years);
        dividends.put(time, new DividendDrop(kept, others.cash() + cash));
    }

    private static double exYears(LocalDate exDate, TimeAxis axis, String pointer) {
        double years = axis.years(exDate, pointer + "/exDate");
        Require.that(
                !YearFractions.future(years),
                pointer + "/exDate",
                "is after the valuation date; list only the splits that have taken effect");
        return years;
    }

    OptionalDouble fixing(double years) {
        return YearFractions.future(years) ? OptionalDouble.empty() : fixings.at(years);
    }

    OptionalDouble firstFixingFrom(double years) {
        Double next = fixings.values().ceilingKey(years - YearFractions.TOLERANCE);
        return next == null ? OptionalDouble.empty() : fixing(next);
    }

    /** Those still to go ex at the request's valuation time. */
    List<ExDividend> futureDividends() {
        return dividends.tailMap(YearFractions.TOLERANCE, false).entrySet().stream()
                .filter(entry -> entry.getValue().kept() < 1 || entry.getValue().cash() > 0)
                .map(entry -> new ExDividend(entry.getKey(), entry.getValue()))
                .toList();
    }

    DividendDrop dividends(double after, double upTo) {
        return dividendsIn(after, upTo).values().stream().reduce(DividendDrop.NONE, DividendDrop::followedBy);
    }

    /** The sum of the proportions paid in an interval, each times the share of the interval that passes before it. */
    double timeWeightedProportion(double after, double upTo) {
        double sum = 0;
        for (Map.Entry<Double, DividendDrop> dividend : dividendsIn(after, upTo).entrySet()) {
            sum += (1 - dividend.getValue().kept()) * Math.min((dividend.getKey() - after) / (upTo - after), 1);
        }
        return sum;
    }

    Map<Double, DividendDrop> dividendsIn(double after, double upTo) {
        return dividends.subMap(after + YearFractions.TOLERANCE, upTo + YearFractions.TOLERANCE);
    }

    double splitRatioAfter(double years) {
        Map.Entry<Double, Double> next = cumulativeSplitRatios.higherEntry(years + YearFractions.TOLERANCE);
        return next == null ? 1 : next.getValue();
    }
}
