package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Fixing;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.checks.SuspectFixingCheck;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The latest daily returns of some assets, between the dates on which all of them have a fixing. A return is the close over the
 * previous close less the dividends between, in today's shares, since neither a split nor a dividend is a move of the market.
 */
public final class HistoricalReturns {
    static final String POINTER = "/historicalScenarios";

    /** A longer wait between closes is a hole in the history. Exchanges have shut for 11 days, over Golden Week in 2019. */
    private static final int MOST_DAYS = 14;

    /** The wait over Easter. A longer one is reported. */
    private static final int USUAL_DAYS = 5;

    /** Warnings of suspect closes, over all the assets. */
    private static final int MOST_SUSPECTS = 20;

    /** An asset, and the times of its fixings up to the valuation time, rising. */
    private record FixingTimes(Underlying asset, double[] years) {
        static FixingTimes of(Underlying asset) {
            return new FixingTimes(
                    asset,
                    Objects.requireNonNullElse(asset.asset().fixings(), List.<Fixing>of()).stream()
                            .mapToDouble(fixing ->
                                    asset.axis().years(fixing.fixingDate(), fixing.fixingYears(), asset.pointer()))
                            .filter(time -> !YearFractions.future(time))
                            .sorted()
                            .toArray());
        }

        boolean has(double time) {
            int next = SortedArrays.ceiling(years, time - YearFractions.TOLERANCE);
            return next < years.length && YearFractions.same(years[next], time);
        }
    }

    private final TimeAxis axis;
    private final List<FixingTimes> histories;

    /** The times at which every asset has a fixing. */
    private final double[] common;

    /** The places in {@link #common} at which the returns end, earliest first. */
    private final int[] ends;

    /** Refuses too short a history. */
    public HistoricalReturns(List<Underlying> assets, int count) {
        Require.that(
                !assets.isEmpty(),
                POINTER,
                "has no asset to move, since no trade is still open on an asset of the market; check the trades");
        axis = assets.get(0).axis();
        histories = assets.stream().map(FixingTimes::of).toList();
        FixingTimes shortest = Collections.min(histories, Comparator.comparingInt(each -> each.years().length));
        common = Arrays.stream(shortest.years())
                .filter(time -> histories.stream().allMatch(each -> each.has(time)))
                .toArray();
        int[] daily = IntStream.range(1, common.length)
                .filter(end -> days(end) <= MOST_DAYS)
                .toArray();
        if (daily.length < count) {
            throw tooShort(shortest, daily.length, count);
        }
        ends = Arrays.copyOfRange(daily, daily.length - count, daily.length);
    }

    private Failure tooShort(FixingTimes shortest, int returns, int count) {
        int holes = Math.max(common.length - 1, 0) - returns;
        return new MissingMarketData(
                POINTER + "/count",
                "is " + count + ", but the fixings give " + returns + " daily returns: "
                        + shortest.asset().pointer() + "/fixings has " + shortest.years().length + " closes of "
                        + shortest.asset().name() + " up to the valuation date"
                        + (common.length < shortest.years().length
                                ? ", " + common.length + " of them on dates that every traded asset has"
                                : "")
                        + (holes > 0 ? ", with " + holes + " gaps of over " + MOST_DAYS + " days" : "")
                        + "; add fixings, or lower count");
    }

    private long days(int end) {
        return Math.round((common[end] - common[end - 1]) * YearFractions.DAYS_PER_YEAR);
    }

    /** One for each return, earliest first. */
    public List<ResolvedScenario> scenarios() {
        Map<String, double[]> factors = new HashMap<>();
        for (FixingTimes history : histories) {
            Underlying asset = history.asset();
            factors.put(
                    asset.name(),
                    Arrays.stream(ends).mapToDouble(end -> factor(asset, end)).toArray());
        }
        return IntStream.range(0, ends.length)
                .mapToObj(day -> ResolvedScenario.ofSpots(axis.describe(common[ends[day]]), POINTER, asset -> {
                    double[] own = factors.get(asset);
                    return own == null ? null : own[day];
                }))
                .toList();
    }

    private double factor(Underlying asset, int end) {
        double from = common[end - 1];
        double previous = asset.dividends(from, common[end]).after(asset.observed(from));
        if (!(previous > 0)) {
            throw new InvalidInput(
                    asset.pointer() + "/dividends",
                    "pay out the whole close of " + axis.describe(from)
                            + "; give cash per share, in the fixings' unit");
        }
        return asset.observed(common[end]) / previous;
    }

    /** The gaps among the returns that were taken, and the closes that look mistaken. */
    public List<Warning> warnings() {
        double[] used = Arrays.copyOfRange(common, ends[0] - 1, ends[ends.length - 1] + 1);
        Stream<Warning> suspects = histories.stream()
                .flatMap(history -> SuspectFixingCheck.of(history.asset()).warnings(used).stream())
                .limit(MOST_SUSPECTS);
        return Stream.concat(
                        Stream.of(unsharedDates(used[0]), longWaits(), earlyEnd())
                                .flatMap(Optional::stream)
                                .map(message -> new Warning("HISTORY_GAPS", message)),
                        suspects)
                .toList();
    }

    private Optional<String> unsharedDates(double from) {
        FixingTimes shared = new FixingTimes(histories.get(0).asset(), common);
        double[] unshared = histories.stream()
                .flatMapToDouble(history -> Arrays.stream(history.years()))
                .filter(time -> time > from && !shared.has(time))
                .sorted()
                .distinct()
                .toArray();
        if (unshared.length == 0) {
            return Optional.empty();
        }
        double latest = unshared[unshared.length - 1];
        return histories.stream()
                .filter(history -> !history.has(latest))
                .findFirst()
                .map(history -> POINTER + " passes over " + unshared.length
                        + " dates on which only some traded assets have a fixing, so a return across one spans more"
                        + " than a day; the latest is " + axis.describe(latest) + ", which "
                        + history.asset().pointer() + "/fixings lacks");
    }

    private Optional<String> earlyEnd() {
        double last = common[common.length - 1];
        long days = Math.round(-last * YearFractions.DAYS_PER_YEAR);
        return days > USUAL_DAYS
                ? Optional.of(POINTER + " ends on " + axis.describe(last) + ", " + days
                        + " days before the valuation date, so it leaves out every move since; add the later fixings")
                : Optional.empty();
    }

    private Optional<String> longWaits() {
        int[] waits = IntStream.range(ends[0], common.length)
                .filter(end -> days(end) > USUAL_DAYS)
                .toArray();
        if (waits.length == 0) {
            return Optional.empty();
        }
        return Optional.of(POINTER + " finds " + waits.length + " waits of over " + USUAL_DAYS
                + " days between closes, the latest up to " + axis.describe(common[waits[waits.length - 1]])
                + "; a return across one counts as a day's, or is left out if it spans over " + MOST_DAYS + " days");
    }
}
