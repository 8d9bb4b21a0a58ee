package dev.cordillera.market.checks;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.DividendDrop;
import dev.cordillera.market.Fixing;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Warns of misplaced decimal points and missing splits in an asset's split-adjusted fixings and spot. A log return
 * between consecutive closes is suspect if it is implausibly large, or if it is abrupt and the price ratio is near an
 * integer. A crash by any other ratio is not flagged.
 */
public final class SuspectFixingCheck {
    /**
     * A price ratio above this within a year is suspect. A misplaced decimal point is a factor of 10, which an ordinary
     * year's return can reduce to 7.
     */
    private static final double DECIMAL_FACTOR = 7;

    /** The smallest price ratio taken for a split: two-for-one, on a day when the stock also rose. */
    private static final double MIN_SPLIT_FACTOR = 1.9;

    /**
     * An abrupt return exceeds this volatility times {@code sqrt(years)}: a factor of 2 within five weeks, or of 3
     * within a quarter.
     */
    private static final double CRASH_VOLATILITY = 2.2;

    /**
     * An abrupt return is also this many times each neighbouring return. In a real crash some of those are large too.
     */
    private static final double MIN_RATIO_TO_NEIGHBOURS = 4;

    /** The number of returns on each side that a return is compared with. */
    private static final int NEIGHBOURS = 3;

    /**
     * The stock's own return shifts a split's ratio off an integer. One standard deviation at this volatility is
     * allowed.
     */
    private static final double USUAL_VOLATILITY = 0.3;

    /**
     * The smallest such allowance, in log price. It covers a volatile day, yet falls of 45% and 55% are not taken for a
     * two-for-one split.
     */
    private static final double MIN_SPLIT_TOLERANCE = 0.05;

    /** A return is reversed if its sum with the next is below this fraction of the larger of the two. */
    private static final double REVERSAL_FRACTION = 1.0 / 3;

    /** Warnings for one asset. A file in the wrong unit would otherwise give thousands. */
    private static final int MAX_WARNINGS = 5;

    /** A split-adjusted price. Its index is into the request's fixings, or -1 for the spot. */
    private record AdjustedClose(double years, double price, int index) {}

    /**
     * The return from close {@code move} to the next. If the following return reverses it, the close between the two is
     * an outlier.
     */
    private record SuspectReturn(int move, boolean reversed) {}

    private final Underlying asset;
    private final List<AdjustedClose> closes;
    private final double[] logReturns;
    private final List<SuspectReturn> jumps = new ArrayList<>();

    private SuspectFixingCheck(Underlying asset) {
        this.asset = asset;
        this.closes = closes(asset);
        this.logReturns = new double[closes.size() - 1];
        Arrays.setAll(logReturns, i -> logReturn(closes.get(i), closes.get(i + 1)));
        int move = 0;
        while (move < logReturns.length) {
            boolean outlier = endsAtOutlier(move);
            if (outlier || suspect(move)) {
                jumps.add(new SuspectReturn(move, outlier));
            }
            move += outlier ? 2 : 1;
        }
    }

    /** Checks the asset before any bump or scenario. The result is cached, and shared by the trades of a batch. */
    public static SuspectFixingCheck of(Underlying asset) {
        return asset.cached(SuspectFixingCheck.class, SuspectFixingCheck::new);
    }

    /** Warns of outliers on a contract's observation times, and of unreversed jumps between its first and last. */
    public List<Warning> warnings(double[] observations) {
        List<SuspectReturn> found = jumps.stream()
                .filter(jump -> affectsContract(jump, observations))
                .toList();
        String count = found.size() > MAX_WARNINGS ? ". " + asset.name() + " has " + found.size() + " such moves" : "";
        return found.stream()
                .limit(MAX_WARNINGS)
                .map(jump -> Warning.suspectData(message(jump) + count))
                .toList();
    }

    private static List<AdjustedClose> closes(Underlying asset) {
        List<Fixing> fixings = Objects.requireNonNullElse(asset.asset().fixings(), List.of());
        List<AdjustedClose> closes = new ArrayList<>();
        for (int i = 0; i < fixings.size(); i++) {
            Fixing fixing = fixings.get(i);
            double years = asset.axis().years(fixing.fixingDate(), fixing.fixingYears(), asset.pointer());
            if (!YearFractions.future(years)) {
                closes.add(new AdjustedClose(years, asset.inTodaysShares(fixing.price(), years), i));
            }
        }
        closes.sort(Comparator.comparingDouble(AdjustedClose::years));
        closes.add(new AdjustedClose(0, asset.spot(), -1));
        return closes;
    }

    /** The log return with dividends added back. They may offset a fall, but never turn it into a rise. */
    private double logReturn(AdjustedClose from, AdjustedClose to) {
        DividendDrop drop = asset.dividends(from.years(), to.years());
        double paid = from.price() * (1 - drop.kept()) + drop.cash();
        double explained = Math.min(paid, Math.max(from.price() - to.price(), 0));
        return StrictMath.log((to.price() + explained) / from.price());
    }

    private boolean endsAtOutlier(int move) {
        int next = move + 1;
        return next < logReturns.length
                && Math.abs(logReturns[move] + logReturns[next])
                        < REVERSAL_FRACTION * Math.max(absLogReturn(move), absLogReturn(next))
                && (suspect(move) || suspect(next) || (abrupt(move) && abrupt(next)));
    }

    private boolean suspect(int move) {
        if (absLogReturn(move) > StrictMath.log(DECIMAL_FACTOR) * Math.sqrt(Math.max(years(move), 1))) {
            return true;
        }
        double fromWholeFactor =
                Math.abs(absLogReturn(move) - StrictMath.log(Math.rint(StrictMath.exp(absLogReturn(move)))));
        return abrupt(move)
                && fromWholeFactor < Math.max(USUAL_VOLATILITY * Math.sqrt(years(move)), MIN_SPLIT_TOLERANCE);
    }

    private boolean abrupt(int move) {
        if (!splitSized(move) || absLogReturn(move) < CRASH_VOLATILITY * Math.sqrt(years(move))) {
            return false;
        }
        return IntStream.rangeClosed(move - NEIGHBOURS, move + NEIGHBOURS)
                .filter(other -> other >= 0 && other < logReturns.length && years(other) > 0 && !splitSized(other))
                .mapToDouble(other -> absLogReturn(other) * Math.sqrt(Math.min(years(move) / years(other), 1)))
                .allMatch(other -> absLogReturn(move) > MIN_RATIO_TO_NEIGHBOURS * other);
    }

    private boolean splitSized(int move) {
        return absLogReturn(move) >= StrictMath.log(MIN_SPLIT_FACTOR);
    }

    private double absLogReturn(int move) {
        return Math.abs(logReturns[move]);
    }

    private double years(int move) {
        return closes.get(move + 1).years() - closes.get(move).years();
    }

    private boolean affectsContract(SuspectReturn jump, double[] observations) {
        double from = closes.get(jump.move()).years();
        double to = closes.get(jump.move() + 1).years();
        if (jump.reversed()) {
            int next = SortedArrays.ceiling(observations, to - YearFractions.TOLERANCE);
            return next < observations.length && YearFractions.same(observations[next], to);
        }
        return (YearFractions.before(observations[0], to) || YearFractions.same(observations[0], from))
                && !YearFractions.before(observations[observations.length - 1], from);
    }

    /** Names first the close that is likelier wrong: the later one, unless the earlier is the very first. */
    private String message(SuspectReturn jump) {
        boolean firstIsSuspected = jump.move() == 0 && !jump.reversed();
        AdjustedClose suspected = closes.get(firstIsSuspected ? 0 : jump.move() + 1);
        AdjustedClose other = closes.get(firstIsSuspected ? 1 : jump.move());
        return describe(suspected) + ", but " + describe(other) + ": a factor of "
                + Require.text(Math.rint(100 * StrictMath.exp(absLogReturn(jump.move()))) / 100) + " in today's shares"
                + (jump.reversed()
                        ? ", which the next price undoes; check it for a slipped decimal"
                        : "; check for a slipped decimal, a split missing from " + asset.pointer()
                                + "/splits, or closes already adjusted for a split that is listed");
    }

    private String describe(AdjustedClose close) {
        if (close.index() < 0) {
            return asset.pointer() + "/spot is " + Require.text(asset.spot());
        }
        Fixing fixing = Objects.requireNonNull(asset.asset().fixings()).get(close.index());
        return asset.pointer() + "/fixings/" + close.index() + "/price is " + Require.text(fixing.price()) + " at "
                + asset.axis().describe(close.years());
    }
}
