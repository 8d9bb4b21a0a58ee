package dev.cordillera.payoff;

import dev.cordillera.market.ForwardCurve;

/**
 * The quadratic variation of a price with discrete dividends, in steps that hold no ex-time but at their ends. The price's
 * volatility is that of M times the pure share {@code M / (M + d)}, with d the {@link ForwardCurve#displacement}.
 */
final class DisplacedVariation {
    private final ForwardCurve forwards;
    private final PeriodRun steps;
    private final Expression ofMartingale;
    private final Expression logReturn;
    private final Expression first;
    private final Expression last;
    private final Expression displacement;

    DisplacedVariation(AssetPrices prices, PeriodRun steps) {
        this.forwards = prices.forwards();
        this.steps = steps;
        ofMartingale = Observables.variation(prices.index(), steps);
        Expression start = Observables.logLevelAtStart(prices.index(), steps).atLeast(DisplacedReturn.LEAST_LOG_LEVEL);
        Expression end = Observables.logLevel(prices.index(), steps).atLeast(DisplacedReturn.LEAST_LOG_LEVEL);
        logReturn = end.minus(start);
        first = start.exp();
        last = end.exp();
        displacement = steps.term((from, to) -> forwards.displacement(from), Bounds.NOT_NEGATIVE);
    }

    /** For paths without jumps. */
    Expression diffusive() {
        return squaredShare().times(ofMartingale);
    }

    /** The same with a correction that makes it exact for a step that is one jump, and is of fourth order for one that is not. */
    Expression betweenExTimes() {
        Expression move = last.plus(displacement).over(first.plus(displacement)).log();
        return squaredShare()
                .times(ofMartingale.minus(logReturn.squared()))
                .plus(move.squared())
                .atLeast(0);
    }

    /** The square of the log fall at each step's end, which is 0 unless that is an ex-time. */
    Expression squaredFall() {
        Expression after = steps.term((from, to) -> forwards.displacement(to), Bounds.NOT_NEGATIVE);
        Expression ofCash = last.plus(after).over(last.plus(displacement)).log();
        return steps.plusTerm(ofCash, forwards::logKept).squared();
    }

    /** The product of the pure shares at the step's ends. */
    private Expression squaredShare() {
        return first.over(first.plus(displacement))
                .times(last.over(last.plus(displacement)))
                .clamp(new Bounds(0, 1));
    }
}
