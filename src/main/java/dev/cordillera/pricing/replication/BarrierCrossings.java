package dev.cordillera.pricing.replication;

import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.Normal;
import java.util.function.DoubleUnaryOperator;

/**
 * The returns of one future period that cross a corridor's barriers. They make the difference between testing the
 * period's closing price and testing its starting price. Their expected squares scale with the cube of the volatility
 * at the barrier, which on a skew is far from the mean volatility, so each return is taken as normal with Dupire's
 * local variance there. That is exact on a flat surface.
 */
final class BarrierCrossings {
    /** The integral over a normal return stops at this many standard deviations. */
    private static final double MAX_DEVIATIONS = 7.5;

    /**
     * Local variance is read this many deviations before the barrier. The net of the squares that cross upwards and
     * downwards is then that of a diffusion, {@code 3/2 w (p w)'} for density p and local variance w.
     */
    private static final double LOCAL_VARIANCE_OFFSET = Math.sqrt(Math.PI / 8);

    /** A floor on the denominator of Dupire's formula, since an interpolated smile can have almost no density. */
    private static final double MIN_DUPIRE_DENOMINATOR = 0.1;

    /** Keeps a period with no variance from dividing by zero. */
    private static final double MIN_VARIANCE = 1e-20;

    private final CorridorMarginal atStart;
    private final CorridorMarginal atEnd;
    private final double carry;
    private final double drift;
    private final double meanDeviation;

    /**
     * For a period between two times.
     *
     * @param carry the growth of the log forward
     * @param drift the contract's log return less that of M, the asset over its forward
     * @param variance the total variance over the period, from the log contract
     */
    BarrierCrossings(CorridorMarginal atStart, CorridorMarginal atEnd, double carry, double drift, double variance) {
        this.atStart = atStart;
        this.atEnd = atEnd;
        this.carry = carry;
        this.drift = drift;
        this.meanDeviation = Math.sqrt(Math.max(variance, MIN_VARIANCE));
    }

    /** The mean of a function of the log return, over the returns that start inside and end outside. */
    double leaving(DoubleUnaryOperator function) {
        return crossing(function, atStart.upper(), 1, atStart.lower())
                + crossing(function, atStart.lower(), -1, atStart.upper());
    }

    /** The same mean over the returns that enter the corridor, less that over those that leave it. */
    double netEntering(DoubleUnaryOperator function) {
        return netUpwards(function, atStart.lower()) - netUpwards(function, atStart.upper());
    }

    /**
     * The variance that accrues within a typical return's distance of the barriers, by Tanaka's formula. It gives the
     * scale of the crossing returns' squares without assuming that their volatility is the local one.
     */
    double varianceAtBarriers() {
        return 2 * meanDeviation * (timeValueGain(atEnd.lower()) + timeValueGain(atEnd.upper()));
    }

    private double timeValueGain(double k) {
        return Math.abs(atEnd.smile().timeValue(k) - atStart.smile().timeValue(k));
    }

    private double netUpwards(DoubleUnaryOperator function, double barrier) {
        return crossing(function, barrier, 1, Double.NEGATIVE_INFINITY)
                - crossing(function, barrier, -1, Double.POSITIVE_INFINITY);
    }

    /**
     * The mean of the function over the returns that cross a barrier upwards (direction 1) or downwards (-1), and start
     * no further from it than {@code farthestStart}.
     */
    private double crossing(DoubleUnaryOperator function, double barrier, int direction, double farthestStart) {
        if (!Double.isFinite(barrier)) {
            return 0;
        }
        double deviation = localDeviation(barrier - direction * LOCAL_VARIANCE_OFFSET * localDeviation(barrier));
        double mean = carry - deviation * deviation / 2;
        double belowBarrier = atStart.smile().probabilityBelow(barrier);
        double maxDistance = Math.abs(barrier - farthestStart);
        DoubleUnaryOperator integrand = z -> {
            double move = mean + direction * deviation * z;
            double start = barrier - direction * Math.min(Math.abs(move), maxDistance);
            double startProbability =
                    direction * (belowBarrier - atStart.smile().probabilityBelow(start));
            return Normal.density(z) * Math.max(startProbability, 0) * function.applyAsDouble(move - carry + drift);
        };
        double from = Math.max(-direction * mean / deviation, -MAX_DEVIATIONS);
        double kink = Math.min(Math.max((maxDistance - direction * mean) / deviation, from), MAX_DEVIATIONS);
        return GaussLegendreRule.TWENTY_FOUR.integral(integrand, from, kink)
                + GaussLegendreRule.TWENTY_FOUR.integral(integrand, kink, MAX_DEVIATIONS);
    }

    /**
     * The local standard deviation of the period's return at log-moneyness k. It is Dupire's formula on total implied
     * variance, with finite differences one standard deviation of the return wide.
     */
    private double localDeviation(double k) {
        DoubleUnaryOperator total = at -> (variance(atStart.smile(), at) + variance(atEnd.smile(), at)) / 2;
        double level = Math.max(total.applyAsDouble(k), MIN_VARIANCE);
        double above = total.applyAsDouble(k + meanDeviation);
        double below = total.applyAsDouble(k - meanDeviation);
        double slope = (above - below) / (2 * meanDeviation);
        double curvature = (above - 2 * level + below) / (meanDeviation * meanDeviation);
        double skewFactor = 1 - k * slope / (2 * level);
        double density = skewFactor * skewFactor - slope * slope * (1 / level + 0.25) / 4 + curvature / 2;
        double forwardVariance = variance(atEnd.smile(), k) - variance(atStart.smile(), k);
        return Math.sqrt(Math.max(forwardVariance / Math.max(density, MIN_DUPIRE_DENOMINATOR), MIN_VARIANCE));
    }

    private static double variance(Smile smile, double k) {
        return smile.variance().applyAsDouble(k);
    }
}
