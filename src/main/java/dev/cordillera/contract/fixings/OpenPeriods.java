package dev.cordillera.contract.fixings;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TradingClock;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;
import dev.cordillera.payoff.PeriodRun;
import java.util.Arrays;

/**
 * Consecutive periods that are not yet fixed. Period i has the log return {@code drifts[i] + ln M(years[i + 1]) - ln
 * M(years[i])}. The first boundary is 0 for a running period, whose drift includes the move since its last fixing.
 *
 * @param approximate whether dividends make that only an approximation, good for control variates and nothing else
 */
public record OpenPeriods(double[] years, double[] drifts, boolean approximate) {
    public static final OpenPeriods NONE = new OpenPeriods(new double[1], new double[0]);

    public OpenPeriods(double[] years, double[] drifts) {
        this(years, drifts, false);
    }

    public int count() {
        return drifts.length;
    }

    public double start() {
        return years[0];
    }

    public double end() {
        return years[drifts.length];
    }

    /** The same periods with their boundaries in model years, where some may have no length. */
    public OpenPeriods onClock(TradingClock clock) {
        return new OpenPeriods(clock.at(years), drifts, approximate);
    }

    /** The period that an observation of their timeline ends, or -1 for the one that only starts them. */
    public int endedBy(int observation) {
        return years[0] > 0 ? observation - 1 : observation;
    }

    /** An option on one period's price ratio, as the drifts give it. */
    public VanillaPayoff option(int period, OptionType type, double strike) {
        return new VanillaPayoff(type, years[period], years[period + 1], StrictMath.exp(drifts[period]), strike);
    }

    /** The same periods as returns of M and their drifts, which they then describe exactly. */
    public OpenPeriods ofMartingale() {
        return new OpenPeriods(years, drifts);
    }

    public Expression logReturn(int period) {
        return Observables.logReturn(0, years[period], years[period + 1]).plus(drifts[period]);
    }

    /** The sum of their squared log returns; or, sampled continuously, the quadratic variation over them. */
    public Expression sumOfSquares(boolean continuous) {
        if (count() == 0) {
            return Expression.ZERO;
        }
        PeriodRun run = continuous ? PeriodRun.continuous(start(), end()) : PeriodRun.of(years, 0, count());
        Expression square = continuous
                ? Observables.variation(0, run)
                : run.plusTerm(Observables.logReturn(0, run), (from, to) -> drifts[Arrays.binarySearch(years, to) - 1])
                        .squared();
        return run.reduce(PeriodRun.Reduction.SUM, Expression.ZERO, square);
    }
}
