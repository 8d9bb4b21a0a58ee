package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.TradingClock;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.SinglePaymentPayoff;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A cliquet with periods to come.
 *
 * @param past the aggregate of the periods that are fixed, which is the aggregation's identity if none is
 * @param aggregate that of all the periods
 */
public record CliquetPayoff(CliquetFormula formula, double past, OpenPeriods periods, Expression aggregate)
        implements PathPayoff, SinglePaymentPayoff {

    /**
     * The formula over all of an asset's schedule.
     *
     * @param withDividends whether each return is measured from the previous close less the dividends gone ex since
     */
    public static SinglePaymentPayoff of(CliquetFormula formula, ObservedAsset observed, boolean withDividends) {
        int fixed = observed.periodsFixed();
        Expression past = past(formula, observed, withDividends);
        return fixed == observed.periods()
                ? new KnownPayoff(formula.pay(past))
                : new CliquetPayoff(
                        formula,
                        past.value(),
                        observed.openPeriods(withDividends),
                        formula.aggregate(past, observed, withDividends, fixed + 1, observed.periods()));
    }

    static Expression past(CliquetFormula formula, ObservedAsset observed, boolean withDividends) {
        return formula.aggregate(
                Expression.constant(formula.aggregation().identity()),
                observed,
                withDividends,
                1,
                observed.periodsFixed());
    }

    @Override
    public Expression amount() {
        return formula.pay(aggregate);
    }

    @Override
    public boolean approximatesDividends() {
        return periods.approximate();
    }

    @Override
    public Timeline timeline() {
        return Timeline.of(periods.years(), Timeline.PathFeature.RETURNS);
    }

    /**
     * The same payoff with the periods in which the clock stands still counted as past, since each returns its drift. The
     * days of such a period go to the next. The last period stays if no other does.
     */
    public CliquetPayoff withoutStillPeriods(TradingClock clock) {
        double[] times = clock.at(periods.years());
        DoubleStream.Builder years = DoubleStream.builder().add(periods.start());
        DoubleStream.Builder drifts = DoubleStream.builder();
        double known = past;
        for (int i = 0; i < periods.count(); i++) {
            if (times[i + 1] > times[i] || (i == periods.count() - 1 && times[i] == times[0])) {
                years.add(periods.years()[i + 1]);
                drifts.add(periods.drifts()[i]);
            } else {
                known = formula.aggregate(known, StrictMath.exp(periods.drifts()[i]));
            }
        }
        return new CliquetPayoff(
                formula,
                known,
                new OpenPeriods(years.build().toArray(), drifts.build().toArray()),
                aggregate);
    }

    /** Whether it is a function of one period's return alone. */
    public boolean singlePeriod() {
        return periods.count() == 1 && past == formula.aggregation().identity();
    }

    /**
     * The mean of a {@link #singlePeriod} payoff. It is linear in the price ratio between its kinks, so it is a forward and
     * a put at each kink.
     *
     * @param put the mean of a put on the ratio, by strike
     */
    public double singlePeriodMean(DoubleUnaryOperator put) {
        double forward = StrictMath.exp(periods.drifts()[0]);
        DoubleUnaryOperator pay = ratio -> formula.pay(formula.periodReturn().count(ratio - 1));
        double[] kinks = DoubleStream.concat(
                        DoubleStream.of(1),
                        formula.periodReturn()
                                .kinksWithin(
                                        formula.global().floor() - formula.coupon(),
                                        formula.global().cap() - formula.coupon())
                                .map(simpleReturn -> 1 + simpleReturn))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .distinct()
                .toArray();
        double top = kinks[kinks.length - 1];
        double slope = (pay.applyAsDouble(2 * top) - pay.applyAsDouble(top)) / top;
        double value = pay.applyAsDouble(top) + slope * (forward - top);
        for (int i = kinks.length - 1; i >= 0; i--) {
            double below = i == 0 ? 0 : kinks[i - 1];
            double slopeBelow = (pay.applyAsDouble(kinks[i]) - pay.applyAsDouble(below)) / (kinks[i] - below);
            value += (slope - slopeBelow) * put.applyAsDouble(kinks[i]);
            slope = slopeBelow;
        }
        return value;
    }
}
