package dev.cordillera.payoff;

import dev.cordillera.market.ForwardCurve;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;

/**
 * The return of a price that has a floor of cash dividends, over one period or each of a run. With d the
 * {@link ForwardCurve#displacement} and y the log return of M,
 *
 * <pre>
 * S(to) / S(from) = growth (exp(y) + d(to) / M(from)) / (1 + d(from) / M(from))
 * </pre>
 *
 * <p>Adding the dividends back lowers d(from) by their cash, and the growth is then the carry alone. Written this way, the analysis
 * of tails sees that the ratio grows no faster than exp(y).
 */
final class DisplacedReturn {
    /** ln M is held above this, so that 1 / M is finite on a path that has reached zero. */
    static final double LEAST_LOG_LEVEL = -200;

    /**
     * The previous price less the dividends is held above this share of its pure part. They can exceed that price, if it has all but
     * fallen to the floor or then rises manyfold, and the contract's return is then undefined.
     */
    static final double LEAST_BASE = 0.5;

    private final ForwardCurve forwards;
    private final boolean withDividends;
    private final Expression logReturn;
    private final Expression inverseLevel;

    /** Turns a function of a period's ends, with its bounds, into its value in each period. */
    private final BiFunction<DoubleBinaryOperator, Bounds, Expression> term;

    /** The share of the starting price that moves with M. */
    private final Expression pureShare;

    private DisplacedReturn(
            ForwardCurve forwards,
            boolean withDividends,
            Expression logLevel,
            Expression logReturn,
            BiFunction<DoubleBinaryOperator, Bounds, Expression> term) {
        this.forwards = forwards;
        this.withDividends = withDividends;
        this.logReturn = logReturn;
        this.term = term;
        inverseLevel = logLevel.atLeast(LEAST_LOG_LEVEL).times(-1).exp();
        Expression displacement = withDividends
                ? term.apply((from, to) -> forwards.displacementLessDividends(from, to), Bounds.NONE)
                : term.apply((from, to) -> forwards.displacement(from), Bounds.NOT_NEGATIVE);
        pureShare = Expression.ONE.over(inverseLevel.times(displacement).plus(1).atLeast(LEAST_BASE));
    }

    static DisplacedReturn of(AssetPrices prices, double from, double to, boolean withDividends) {
        return new DisplacedReturn(
                prices.forwards(),
                withDividends,
                Observables.logReturn(prices.index(), 0, from),
                Observables.logReturn(prices.index(), from, to),
                (function, bounds) -> Expression.constant(function.applyAsDouble(from, to)));
    }

    static DisplacedReturn ofEach(AssetPrices prices, PeriodRun periods, boolean withDividends) {
        return new DisplacedReturn(
                prices.forwards(),
                withDividends,
                Observables.logLevelAtStart(prices.index(), periods),
                Observables.logReturn(prices.index(), periods),
                periods::term);
    }

    /** The log return with dividends added back, on the path where M stays at 1. */
    static double logReturnOfForward(ForwardCurve forwards, double from, double to) {
        double base = Math.max(1 + forwards.displacementLessDividends(from, to), LEAST_BASE);
        return forwards.carry().between(from, to) + StrictMath.log((1 + forwards.displacement(to)) / base);
    }

    Expression logReturn() {
        return overGrowth(logReturn.exp()).log().plus(term.apply(this::logGrowth, Bounds.NONE));
    }

    Expression expectedRatio() {
        return overGrowth(Expression.ONE)
                .times(term.apply(this::logGrowth, Bounds.NONE).exp());
    }

    private Expression overGrowth(Expression ratioOfMartingale) {
        Expression displacement = term.apply((from, to) -> forwards.displacement(to), Bounds.NOT_NEGATIVE);
        return pureShare.times(ratioOfMartingale.plus(inverseLevel.times(displacement)));
    }

    private double logGrowth(double from, double to) {
        return withDividends ? forwards.carry().between(from, to) : forwards.logGrowth(to) - forwards.logGrowth(from);
    }
}
