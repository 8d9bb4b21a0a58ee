package dev.cordillera.contract.payoff;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.market.OptionType;

/**
 * Consecutive periods that are not yet fixed. Period i has the log return {@code drifts[i] + ln M(years[i + 1]) - ln
 * M(years[i])}. The first boundary is 0 for a running period, whose drift includes the move since its last fixing.
 */
public record OpenPeriods(double[] years, double[] drifts) {
    public static final OpenPeriods NONE = new OpenPeriods(new double[1], new double[0]);

    public int count() {
        return drifts.length;
    }

    public double start() {
        return years[0];
    }

    public double end() {
        return years[drifts.length];
    }

    /** The period that an observation of their timeline ends, or -1 for the one that only starts them. */
    public int endedBy(int observation) {
        return years[0] > 0 ? observation - 1 : observation;
    }

    /** An option on one period's price ratio. */
    public VanillaPayoff option(int period, OptionType type, double strike) {
        return new VanillaPayoff(type, years[period], years[period + 1], StrictMath.exp(drifts[period]), strike);
    }
}
