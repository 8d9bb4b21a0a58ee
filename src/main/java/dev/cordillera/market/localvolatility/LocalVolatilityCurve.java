package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Local volatility against log-moneyness at an expiry. Earlier it has the same shape, {@link #width narrower}. Its logarithm is linear
 * between knots. Beyond them it is linear in {@code asinh(k / deviation)}, so volatility grows as a power of k. Far beyond them it falls
 * back to its level at the money: a strip of options then converges, and a simulation agrees with it.
 *
 * @param logs the logarithm of volatility at each knot
 * @param level the logarithm of the forward implied volatility at the money
 * @param deviation the later expiry's implied volatility at the money, times the square root of its time
 * @param leftSlope the power of the wing below the knots
 * @param rightSlope that of the wing above them
 */
@SuppressWarnings("ArrayRecordComponent")
record LocalVolatilityCurve(
        double[] knots, double[] logs, double level, double deviation, double leftSlope, double rightSlope) {
    /** Volatility stays above this share of its level. An expiry that adds no variance to the one before rests here. */
    private static final double MIN_SHARE_OF_LEVEL = 0.02;

    /** Volatility stays below this multiple of its level. */
    private static final double MAX_MULTIPLE_OF_LEVEL = 40;

    /** A wing has fallen halfway back at this distance from its knot, plus {@link #WING_DEVIATIONS} deviations. */
    private static final double WING_LENGTH = 1.5;

    private static final double WING_DEVIATIONS = 3;

    /** The curve narrows back to this share of its expiry's time, but not below a day; and it widens up to this multiple of it. */
    private static final double EARLIEST_SHARE = 1.0 / 16;

    private static final double LATEST_MULTIPLE = 4;

    /**
     * The width of a curve at a time, relative to that at its expiry. It grows as the square root of time, as smiles do. A curve of one
     * width would let the volatility at the money drift by points between distant expiries.
     */
    static double width(double time, double expiry) {
        double earliest = Math.min(Math.max(EARLIEST_SHARE * expiry, 1 / YearFractions.DAYS_PER_YEAR), expiry);
        return Math.sqrt(Math.min(Math.max(time, earliest) / expiry, LATEST_MULTIPLE));
    }

    double lowestLog() {
        return level + FastMath.log(MIN_SHARE_OF_LEVEL);
    }

    double highestLog() {
        return level + FastMath.log(MAX_MULTIPLE_OF_LEVEL);
    }

    /** The logarithm of volatility at k, as a sum over two knots. */
    record KnotWeights(int left, double leftWeight, int right, double rightWeight, double offset) {
        double logVolatility(double[] logs) {
            return offset + leftWeight * logs[left] + rightWeight * logs[right];
        }
    }

    KnotWeights weightsAt(double k) {
        int last = knots.length - 1;
        if (k > knots[0] && k < knots[last]) {
            int left = SortedArrays.floor(knots, k);
            double share = (k - knots[left]) / (knots[left + 1] - knots[left]);
            return new KnotWeights(left, 1 - share, left + 1, share, 0);
        }
        int end = k <= knots[0] ? 0 : last;
        double slope = k <= knots[0] ? leftSlope : rightSlope;
        double distance = (k - knots[end]) / (WING_LENGTH + WING_DEVIATIONS * deviation);
        double kept = 1 / (1 + distance * distance * distance * distance);
        // The rise levels off, so that a steep wing on a short expiry stays within a few times its knot.
        double rise = slope * Math.abs(standardised(k) - standardised(knots[end]));
        return new KnotWeights(end, kept, end, 0, (1 - kept) * level + kept * rise / Math.sqrt(1 + rise * rise / 4));
    }

    double logVolatility(double k) {
        return weightsAt(k).logVolatility(logs);
    }

    double variance(double k) {
        return FastMath.exp(2 * logVolatility(k));
    }

    /** The coordinate in which smiles of all expiries look alike. */
    double standardised(double k) {
        return MoneynessGrid.asinh(k / deviation);
    }

    LocalVolatilityCurve withLogs(double[] newLogs) {
        return new LocalVolatilityCurve(knots, newLogs, level, deviation, leftSlope, rightSlope);
    }

    LocalVolatilityCurve steepened(double slope) {
        return new LocalVolatilityCurve(knots, logs, level, deviation, leftSlope + slope, rightSlope + slope);
    }

    /** The same curve by strike once the logarithm of the forward has moved, with the logarithm of volatility shifted. */
    LocalVolatilityCurve moved(double logForwardMove, double shift) {
        return new LocalVolatilityCurve(
                Arrays.stream(knots).map(k -> k - logForwardMove).toArray(),
                Arrays.stream(logs).map(log -> log + shift).toArray(),
                level + shift,
                deviation,
                leftSlope,
                rightSlope);
    }
}
