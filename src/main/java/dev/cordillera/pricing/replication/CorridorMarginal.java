package dev.cordillera.pricing.replication;

import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;

/**
 * The distribution of the price at one time, as a smile, with a corridor's barriers in log-moneyness at that time. An
 * absent barrier is infinite.
 */
record CorridorMarginal(Smile smile, double lower, double upper) {
    double probabilityInside() {
        return probabilityBetween(lower, upper);
    }

    double probabilityBetween(double least, double most) {
        return Math.max(smile.probabilityBelow(most) - smile.probabilityBelow(least), 0);
    }

    /** The time value of the option struck at the upper barrier, less that of the one at the lower. */
    double barrierOptions() {
        return smile.timeValue(upper) - smile.timeValue(lower);
    }

    /**
     * The mean of {@code f(k) = (drift + k)^2} times the indicator that k ends inside the corridor. The smile
     * determines it: it is replicated by a strip of curvature {@code f'' - f'}, and at each barrier by a digital and an
     * option.
     */
    double meanSquareInside(double drift) {
        OptionStrip strip = OptionStrip.of(k -> 2 - 2 * (drift + k)).within(lower, upper);
        return strip.value(smile) + barrierTerms(upper, drift) - barrierTerms(lower, drift);
    }

    private double barrierTerms(double k, double drift) {
        double forwardBelow = k > 0 ? 1 : 0;
        double atTheForward = forwardBelow * drift * drift;
        if (!Double.isFinite(k)) {
            return atTheForward;
        }
        double logReturn = drift + k;
        return atTheForward
                + logReturn * logReturn * (smile.probabilityBelow(k) - forwardBelow)
                - 2 * logReturn * smile.timeValue(k);
    }
}
