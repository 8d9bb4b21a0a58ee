package dev.cordillera.payoff;

import dev.cordillera.market.LogGrowthCurve;
import dev.cordillera.market.Underlying;

/**
 * An asset's future prices and returns. This is the one place that maps a model's martingale M to a price:
 * {@code S(t) = forward(t) M(t)}.
 *
 * @param index the asset's place among those that the payoff depends on
 */
public record AssetPrices(Underlying asset, int index) {
    public Expression at(double years) {
        return Observables.logReturn(index, 0, years).exp().times(asset.forward(years));
    }

    public Expression atEndOfEach(PeriodRun periods) {
        LogGrowthCurve carry = asset.carry();
        return periods.plusTerm(Observables.logLevel(index, periods), (from, to) -> carry.at(to))
                .exp()
                .times(asset.spot());
    }

    public Expression atStartOfEach(PeriodRun periods) {
        LogGrowthCurve carry = asset.carry();
        Expression level = Observables.logLevel(index, periods).minus(Observables.logReturn(index, periods));
        return periods.plusTerm(level, (from, to) -> carry.at(from)).exp().times(asset.spot());
    }

    /** The known part of a log return: the carry, or the whole rate if dividends are added back. */
    public double drift(double from, double to, boolean withDividends) {
        return (withDividends ? asset.rates() : asset.carry()).between(from, to);
    }

    /** The same for a period that is measured from a level that is already known. */
    public double driftFrom(double level, double from, double to, boolean withDividends) {
        return drift(from, to, withDividends) + StrictMath.log(asset.forward(from) / level);
    }

    public Expression logReturn(double from, double to, boolean withDividends) {
        return Observables.logReturn(index, from, to).plus(drift(from, to, withDividends));
    }

    public Expression logReturnFrom(double level, double from, double to, boolean withDividends) {
        return Observables.logReturn(index, 0, to).plus(driftFrom(level, from, to, withDividends));
    }

    public Expression logReturnOfEach(PeriodRun periods, boolean withDividends) {
        return periods.plusTerm(Observables.logReturn(index, periods), (from, to) -> drift(from, to, withDividends));
    }

    /** The quadratic variation of the log price in each period. */
    public Expression variationOfEach(PeriodRun periods) {
        return Observables.variation(index, periods);
    }
}
