package dev.cordillera.payoff;

import dev.cordillera.market.ExDividend;
import dev.cordillera.market.ForwardCurve;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * An asset's future prices and returns. This is the one place that maps a model's martingale M to a price:
 * {@code S(t) = pureForward(t) M(t) + floor(t)}, as {@link ForwardCurve} defines them.
 *
 * <p>A return {@code withDividends} is measured from the previous price less the dividends that go ex in its period. An asset that
 * lists no future dividend has its whole yield added back instead.
 *
 * @param index the asset's place among those that the payoff depends on
 */
public record AssetPrices(Underlying asset, int index) {

    public Expression at(double years) {
        return Observables.logReturn(index, 0, years)
                .exp()
                .affine(forwards().pureForward(years), forwards().floor(years));
    }

    public Expression atEndOfEach(PeriodRun periods) {
        return atEach(periods, Observables.logLevel(index, periods), (from, to) -> to);
    }

    public Expression atStartOfEach(PeriodRun periods) {
        return atEach(periods, Observables.logLevelAtStart(index, periods), (from, to) -> from);
    }

    private Expression atEach(PeriodRun periods, Expression logLevel, DoubleBinaryOperator time) {
        ForwardCurve forwards = forwards();
        Expression pure = periods.plusTerm(logLevel, (from, to) -> forwards.logGrowth(time.applyAsDouble(from, to)))
                .exp()
                .times(forwards.pureSpot());
        return levelDependent(periods.from())
                ? pure.plus(
                        periods.term((from, to) -> forwards.floor(time.applyAsDouble(from, to)), Bounds.NOT_NEGATIVE))
                : pure;
    }

    /** Whether returns from a time on depend on the level of M, as they do while any cash dividend is to come. */
    public boolean levelDependent(double from) {
        return forwards().displacement(from) > 0;
    }

    /** The log return of the forward. Unless returns are {@link #levelDependent}, that of the price is this plus that of M. */
    public double drift(double from, double to, boolean withDividends) {
        if (!withDividends) {
            return forwards().logForward(to) - forwards().logForward(from);
        }
        if (!asset.listsFutureDividends()) {
            return asset.rates().between(from, to);
        }
        return levelDependent(from)
                ? DisplacedReturn.logReturnOfForward(forwards(), from, to)
                : asset.carry().between(from, to);
    }

    /** The same for a period that is measured from a known level, from which any dividends added back have been taken. */
    public double driftFrom(double level, double from, double to, boolean withDividends) {
        return asset.listsFutureDividends()
                ? StrictMath.log(asset.forward(to) / level)
                : drift(from, to, withDividends) + StrictMath.log(asset.forward(from) / level);
    }

    public Expression logReturn(double from, double to, boolean withDividends) {
        return levelDependent(from)
                ? DisplacedReturn.of(this, from, to, withDividends).logReturn()
                : Observables.logReturn(index, from, to).plus(drift(from, to, withDividends));
    }

    public Expression logReturnFrom(double level, double from, double to, boolean withDividends) {
        return levelDependent(to)
                ? at(to).times(1 / level).log()
                : Observables.logReturn(index, 0, to).plus(driftFrom(level, from, to, withDividends));
    }

    public Expression logReturnOfEach(PeriodRun periods, boolean withDividends) {
        return levelDependent(periods.from())
                ? DisplacedReturn.ofEach(this, periods, withDividends).logReturn()
                : periods.plusTerm(Observables.logReturn(index, periods), (from, to) -> drift(from, to, withDividends));
    }

    /**
     * Completes a log return with dividends added back. The methods above take a proportional dividend from the previous price, but
     * it is paid on the price at its ex-time, which has made some of the return.
     */
    public Expression withProportionsAsPaid(Expression logReturn, double from, double to) {
        double exposure = asset.proportionalExposure(from, to);
        return exposure == 0 ? logReturn : withExposure(logReturn, Expression.constant(exposure));
    }

    /** The same in each period of a run. */
    public Expression withProportionsAsPaid(Expression logReturn, PeriodRun periods) {
        double kept = asset.dividends(periods.from(), periods.to()).kept();
        return kept == 1
                ? logReturn
                : withExposure(logReturn, periods.term(asset::proportionalExposure, new Bounds(0, 1 / kept)));
    }

    private static Expression withExposure(Expression logReturn, Expression exposure) {
        Expression base = logReturn.exp().affine(-1, 1).times(exposure).plus(1);
        return logReturn.minus(base.atLeast(DisplacedReturn.LEAST_BASE).log());
    }

    /** The mean of the price at one time over that at an earlier one, given the paths up to the earlier. */
    public Expression expectedRatio(double from, double to) {
        return DisplacedReturn.of(this, from, to, false).expectedRatio();
    }

    /** The quadratic variation of the log price in each step, with the falls at ex-times unless dividends are added back. */
    public Expression variationOfEach(PeriodRun steps, boolean withDividends) {
        DisplacedVariation displaced = new DisplacedVariation(this, steps);
        Expression variation =
                levelDependent(steps.from()) ? displaced.betweenExTimes() : Observables.variation(index, steps);
        return withDividends || forwards().dividendsIn(steps.from(), steps.to()).isEmpty()
                ? variation
                : variation.plus(displaced.squaredFall());
    }

    /** The same between ex-times, for a model whose paths do not jump. */
    public Expression diffusiveVariationOfEach(PeriodRun steps) {
        return levelDependent(steps.from())
                ? new DisplacedVariation(this, steps).diffusive()
                : Observables.variation(index, steps);
    }

    /** An interval's ends and the ex-times within it, at which continuous sampling must observe the paths. */
    public double[] cutAtExTimes(double from, double to) {
        DoubleStream within = forwards().dividendsIn(from, to).stream()
                .mapToDouble(ExDividend::years)
                .filter(years -> YearFractions.before(years, to));
        return Stream.of(DoubleStream.of(from), within, DoubleStream.of(to))
                .flatMapToDouble(times -> times)
                .toArray();
    }

    ForwardCurve forwards() {
        return asset.forwards();
    }
}
