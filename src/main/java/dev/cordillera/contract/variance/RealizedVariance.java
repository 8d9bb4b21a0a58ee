package dev.cordillera.contract.variance;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.market.Underlying;

/**
 * Realised variance {@code V = accrued + factor * sum of w r^2} over the open periods; when continuous, the one open
 * period's weighted quadratic variation takes the place of the sum.
 *
 * @param accrued the part of V that is fixed
 * @param periods the open periods; none once all are fixed
 * @param asset gives the prices that weights depend on
 * @param lastLevel the price that a running period started from
 * @param sharePerPeriod what a period counted, or when continuous a year, adds to the share of a conditional strike
 * @param shareFixed that share so far
 */
public record RealizedVariance(
        boolean continuous,
        double factor,
        double accrued,
        OpenPeriods periods,
        ReturnWeight weight,
        Underlying asset,
        double lastLevel,
        double sharePerPeriod,
        double shareFixed) {
    /** Quadratic variation per year, from now. */
    public static RealizedVariance continuous(Underlying asset, double years) {
        OpenPeriods whole = new OpenPeriods(
                new double[] {0, years}, new double[] {asset.carry().at(years)});
        return new RealizedVariance(true, 1 / years, 0, whole, new ReturnWeight.Even(), asset, asset.spot(), 1, 0);
    }

    /** The same with every return still to come counted in full. */
    public RealizedVariance unweighted() {
        return new RealizedVariance(
                continuous,
                factor,
                accrued,
                periods,
                new ReturnWeight.Even(),
                asset,
                lastLevel,
                sharePerPeriod,
                shareFixed);
    }

    public boolean weighted() {
        return !(weight instanceof ReturnWeight.Even);
    }

    public boolean fixed() {
        return periods.count() == 0;
    }

    /** Whether no open period can count: none is left, or only one that started outside a corridor that tests its start. */
    boolean settled() {
        return fixed()
                || (!continuous
                        && periods.count() == 1
                        && periods.start() == 0
                        && weight instanceof ReturnWeight.InRange range
                        && range.test() != CorridorTest.CURRENT
                        && range.of(lastLevel, lastLevel) == 0);
    }

    /** The payoff V itself. */
    public VariancePayoff itself() {
        return new VariancePayoff(
                this,
                VariancePayoff.VarianceMeasure.VARIANCE,
                VariancePayoff.PayoffForm.SWAP,
                0,
                Double.POSITIVE_INFINITY);
    }
}
