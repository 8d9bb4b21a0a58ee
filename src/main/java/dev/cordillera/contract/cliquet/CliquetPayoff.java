package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.SinglePaymentPayoff;

/**
 * A cliquet with periods to come.
 *
 * @param past the aggregate of the periods that are fixed, which is the aggregation's identity if none is
 * @param aggregate that of all the periods
 */
public record CliquetPayoff(CliquetFormula formula, double past, OpenPeriods periods, Expression aggregate)
        implements PathPayoff, SinglePaymentPayoff {

    /** The formula over all of an asset's schedule. */
    static SinglePaymentPayoff of(CliquetFormula formula, ObservedAsset observed) {
        int fixed = observed.periodsFixed();
        Expression past = past(formula, observed);
        return fixed == observed.periods()
                ? new KnownPayoff(formula.pay(past))
                : new CliquetPayoff(
                        formula,
                        past.value(),
                        observed.openPeriods(false),
                        formula.aggregate(past, observed, fixed + 1, observed.periods()));
    }

    static Expression past(CliquetFormula formula, ObservedAsset observed) {
        return formula.aggregate(
                Expression.constant(formula.aggregation().identity()), observed, 1, observed.periodsFixed());
    }

    @Override
    public Expression amount() {
        return formula.pay(aggregate);
    }

    @Override
    public Timeline timeline() {
        return Timeline.of(periods.years(), Timeline.PathFeature.RETURNS);
    }
}
