package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.OpenPeriods;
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
    public Timeline timeline() {
        return Timeline.of(periods.years(), Timeline.PathFeature.RETURNS);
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
