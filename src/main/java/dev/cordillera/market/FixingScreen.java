package dev.cordillera.market;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.Sorted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Finds slipped decimals and missed splits among an asset's fixings and its spot, in today's shares. A move is suspect
 * if it is too large for a market, or if it is abrupt and by a whole factor. A crash of any other size is not.
 */
public final class FixingScreen {
    /** A slipped decimal is a factor of 10, which a year's ordinary move can bring down to this. */
    private static final double DECIMAL_FACTOR = 7;

    /** A two-for-one split, on a day when the stock also rose. */
    private static final double LEAST_SPLIT_FACTOR = 1.9;

    /** An abrupt move is beyond this volatility: a factor of 2 within five weeks, or of 3 within a quarter. */
    private static final double CRASH_VOLATILITY = 2.2;

    /** An abrupt move is also this many times each of those around it. In a real crash some are large too. */
    private static final double LEAST_CONTRAST = 4;

    /** The moves on each side that it is compared with. */
    private static final int NEIGHBOURS = 3;

    /** A split's factor is blurred by the stock's own move: one deviation at this volatility. */
    private static final double USUAL_VOLATILITY = 0.3;

    /** The least blur, which covers a lively day. It keeps falls of 45% and 55% clear of two-for-one. */
    private static final double LEAST_BLUR = 0.05;

    /** A move is undone if the next leaves less than this share of it. */
    private static final double UNDONE = 1.0 / 3;

    /** Warnings for one asset. A file in the wrong unit would otherwise give thousands. */
    private static final int MOST_WARNINGS = 5;

    /** A price in today's shares. Its index is among the request's fixings, or -1 for the spot. */
    private record Close(double years, double price, int index) {}

    /** The move from one close to the next. If the one after undoes it, the close between them is the outlier. */
    private record Jump(int move, boolean undone) {}

    private final Underlying asset;
    private final List<Close> closes;
    private final double[] logMoves;
    private final List<Jump> jumps = new ArrayList<>();

    private FixingScreen(Underlying asset) {
        this.asset = asset;
        this.closes = closes(asset);
        this.logMoves = new double[closes.size() - 1];
        Arrays.setAll(logMoves, i -> logMove(closes.get(i), closes.get(i + 1)));
        int move = 0;
        while (move < logMoves.length) {
            boolean outlier = endsAtOutlier(move);
            if (outlier || suspect(move)) {
                jumps.add(new Jump(move, outlier));
            }
            move += outlier ? 2 : 1;
        }
    }

    /** The screen of the asset as the request gave it, which the trades of a batch share. */
    public static FixingScreen of(Underlying asset) {
        return asset.fromQuotes(FixingScreen.class, FixingScreen::new);
    }

    /** The outliers at a contract's observations, and the lasting jumps between its first and its last. */
    public List<Warning> warnings(double[] observations) {
        List<Jump> found =
                jumps.stream().filter(jump -> matters(jump, observations)).toList();
        String count = found.size() > MOST_WARNINGS ? ". " + asset.name() + " has " + found.size() + " such moves" : "";
        return found.stream()
                .limit(MOST_WARNINGS)
                .map(jump -> Warning.suspectData(message(jump) + count))
                .toList();
    }

    private static List<Close> closes(Underlying asset) {
        List<Fixing> fixings = Objects.requireNonNullElse(asset.asset().fixings(), List.of());
        List<Close> closes = new ArrayList<>();
        for (int i = 0; i < fixings.size(); i++) {
            Fixing fixing = fixings.get(i);
            double years = asset.axis().years(fixing.fixingDate(), fixing.fixingYears(), asset.pointer());
            if (!Times.future(years)) {
                closes.add(new Close(years, asset.inTodaysShares(fixing.price(), years), i));
            }
        }
        closes.sort(Comparator.comparingDouble(Close::years));
        closes.add(new Close(0, asset.spot(), -1));
        return closes;
    }

    /** Dividends explain a fall, up to the whole of it. */
    private double logMove(Close from, Close to) {
        double explained = Math.min(asset.dividends(from.years(), to.years()), Math.max(from.price() - to.price(), 0));
        return StrictMath.log((to.price() + explained) / from.price());
    }

    private boolean endsAtOutlier(int move) {
        int next = move + 1;
        return next < logMoves.length
                && Math.abs(logMoves[move] + logMoves[next]) < UNDONE * Math.max(size(move), size(next))
                && (suspect(move) || suspect(next) || (abrupt(move) && abrupt(next)));
    }

    private boolean suspect(int move) {
        if (size(move) > StrictMath.log(DECIMAL_FACTOR) * Math.sqrt(Math.max(years(move), 1))) {
            return true;
        }
        double fromWholeFactor = Math.abs(size(move) - StrictMath.log(Math.rint(StrictMath.exp(size(move)))));
        return abrupt(move) && fromWholeFactor < Math.max(USUAL_VOLATILITY * Math.sqrt(years(move)), LEAST_BLUR);
    }

    private boolean abrupt(int move) {
        if (!splitSized(move) || size(move) < CRASH_VOLATILITY * Math.sqrt(years(move))) {
            return false;
        }
        return IntStream.rangeClosed(move - NEIGHBOURS, move + NEIGHBOURS)
                .filter(other -> other >= 0 && other < logMoves.length && years(other) > 0 && !splitSized(other))
                .mapToDouble(other -> size(other) * Math.sqrt(Math.min(years(move) / years(other), 1)))
                .allMatch(other -> size(move) > LEAST_CONTRAST * other);
    }

    private boolean splitSized(int move) {
        return size(move) >= StrictMath.log(LEAST_SPLIT_FACTOR);
    }

    private double size(int move) {
        return Math.abs(logMoves[move]);
    }

    private double years(int move) {
        return closes.get(move + 1).years() - closes.get(move).years();
    }

    private boolean matters(Jump jump, double[] observations) {
        double from = closes.get(jump.move()).years();
        double to = closes.get(jump.move() + 1).years();
        if (jump.undone()) {
            int next = Sorted.ceiling(observations, to - Times.TOLERANCE);
            return next < observations.length && Times.same(observations[next], to);
        }
        return (Times.before(observations[0], to) || Times.same(observations[0], from))
                && !Times.before(observations[observations.length - 1], from);
    }

    /** Names first the close that is likelier wrong: the later one, unless the earlier is the very first. */
    private String message(Jump jump) {
        boolean firstIsOdd = jump.move() == 0 && !jump.undone();
        Close odd = closes.get(firstIsOdd ? 0 : jump.move() + 1);
        Close other = closes.get(firstIsOdd ? 1 : jump.move());
        return describe(odd) + ", but " + describe(other) + ": a factor of "
                + Require.text(Math.rint(100 * StrictMath.exp(size(jump.move()))) / 100) + " in today's shares"
                + (jump.undone()
                        ? ", which the next price undoes; check it for a slipped decimal"
                        : "; check for a slipped decimal, a split missing from " + asset.pointer()
                                + "/splits, or closes already adjusted for a split that is listed");
    }

    private String describe(Close close) {
        if (close.index() < 0) {
            return asset.pointer() + "/spot is " + Require.text(asset.spot());
        }
        Fixing fixing = Objects.requireNonNull(asset.asset().fixings()).get(close.index());
        return asset.pointer() + "/fixings/" + close.index() + "/price is " + Require.text(fixing.price()) + " at "
                + asset.axis().describe(close.years());
    }
}
