package dev.cordillera.pricing.replication;

import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.GaussRule;
import dev.cordillera.math.Normal;
import java.util.function.DoubleUnaryOperator;

/**
 * The returns of one future period that cross a corridor's barriers, by which a test of the closing price differs from
 * one of the starting price. Their squares go as the cube of the volatility at the barrier, which on a skew is far from
 * the mean volatility, so each is normal with Dupire's local variance there. That is exact on a flat surface.
 */
final class BarrierCrossings {
    /** Deviations of a normal return that are integrated over. */
    private static final double REACH = 7.5;

    /**
     * Local variance is read this many deviations before the barrier. The net of the squares that cross upwards and
     * downwards is then that of a diffusion, {@code 3/2 w (p w)'} for density p and local variance w.
     */
    private static final double APPROACH = Math.sqrt(Math.PI / 8);

    /** Interpolated smiles can have almost no density, where Dupire's formula divides by it. */
    private static final double LEAST_DENSITY = 0.1;

    /** Keeps a period with no variance from dividing by zero. */
    private static final double LEAST_VARIANCE = 1e-20;

    private final CorridorMarginal first;
    private final CorridorMarginal last;
    private final double carry;
    private final double drift;
    private final double meanDeviation;

    /**
     * For a period between two times.
     *
     * @param carry the growth of the log forward
     * @param drift what the contract's log return has over that of M
     * @param variance the strip's, over the period
     */
    BarrierCrossings(CorridorMarginal first, CorridorMarginal last, double carry, double drift, double variance) {
        this.first = first;
        this.last = last;
        this.carry = carry;
        this.drift = drift;
        this.meanDeviation = Math.sqrt(Math.max(variance, LEAST_VARIANCE));
    }

    /** The mean of a function of the log return, over the returns that start inside and end outside. */
    double leaving(DoubleUnaryOperator function) {
        return crossing(function, first.upper(), 1, first.lower())
                + crossing(function, first.lower(), -1, first.upper());
    }

    /** The same over the returns that enter, less that over those that leave. */
    double netEntering(DoubleUnaryOperator function) {
        return netUpwards(function, first.lower()) - netUpwards(function, first.upper());
    }

    /**
     * The variance that accrues within a mean return's distance of the barriers, by Tanaka's formula. It is the size of
     * the squares that cross if the volatility on those days is not the local one.
     */
    double varianceAtBarriers() {
        return 2 * meanDeviation * (timeValueGain(last.lower()) + timeValueGain(last.upper()));
    }

    private double timeValueGain(double k) {
        return Math.abs(last.smile().timeValue(k) - first.smile().timeValue(k));
    }

    private double netUpwards(DoubleUnaryOperator function, double barrier) {
        return crossing(function, barrier, 1, Double.NEGATIVE_INFINITY)
                - crossing(function, barrier, -1, Double.POSITIVE_INFINITY);
    }

    /** Over the returns that cross a barrier upwards (1) or downwards (-1), from no further away than a level. */
    private double crossing(DoubleUnaryOperator function, double barrier, int direction, double farthestStart) {
        if (!Double.isFinite(barrier)) {
            return 0;
        }
        double deviation = localDeviation(barrier - direction * APPROACH * localDeviation(barrier));
        double mean = carry - deviation * deviation / 2;
        double belowBarrier = first.smile().probabilityBelow(barrier);
        double longest = Math.abs(barrier - farthestStart);
        DoubleUnaryOperator integrand = z -> {
            double move = mean + direction * deviation * z;
            double start = barrier - direction * Math.min(Math.abs(move), longest);
            double startsInReach = direction * (belowBarrier - first.smile().probabilityBelow(start));
            return Normal.density(z) * Math.max(startsInReach, 0) * function.applyAsDouble(move - carry + drift);
        };
        double from = Math.max(-direction * mean / deviation, -REACH);
        double kink = Math.min(Math.max((longest - direction * mean) / deviation, from), REACH);
        return GaussRule.TWENTY_FOUR.integral(integrand, from, kink)
                + GaussRule.TWENTY_FOUR.integral(integrand, kink, REACH);
    }

    /** Dupire's formula on total implied variance, with differences as wide as a return. */
    private double localDeviation(double k) {
        DoubleUnaryOperator total = at -> (variance(first.smile(), at) + variance(last.smile(), at)) / 2;
        double level = Math.max(total.applyAsDouble(k), LEAST_VARIANCE);
        double above = total.applyAsDouble(k + meanDeviation);
        double below = total.applyAsDouble(k - meanDeviation);
        double slope = (above - below) / (2 * meanDeviation);
        double curvature = (above - 2 * level + below) / (meanDeviation * meanDeviation);
        double lean = 1 - k * slope / (2 * level);
        double density = lean * lean - slope * slope * (1 / level + 0.25) / 4 + curvature / 2;
        double gain = variance(last.smile(), k) - variance(first.smile(), k);
        return Math.sqrt(Math.max(gain / Math.max(density, LEAST_DENSITY), LEAST_VARIANCE));
    }

    private static double variance(Smile smile, double k) {
        return smile.variance().applyAsDouble(k);
    }
}
