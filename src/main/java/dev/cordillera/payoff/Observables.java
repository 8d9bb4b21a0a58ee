package dev.cordillera.payoff;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What a model's paths offer. They describe M, an asset over its forward, and number the assets as the payoff lists them.
 * Contracts read prices through {@link AssetPrices}; control variates, whose means are the model's, read these.
 */
public final class Observables {
    private Observables() {}

    /** {@code ln M(to) - ln M(from)}, with {@code 0 <= from <= to}. */
    public static Expression logReturn(int asset, double from, double to) {
        return from == to
                ? Expression.ZERO
                : new Expression(Operation.LOG_RETURN, List.of(), from, to, asset, null, Bounds.NONE);
    }

    /** The model's variance state at a future observation; 0 if it has none. */
    public static Expression varianceState(int asset, double years) {
        return new Expression(Operation.VARIANCE_STATE, List.of(), 0, years, asset, null, Bounds.NOT_NEGATIVE);
    }

    /** The change of ln M in each period. */
    public static Expression logReturn(int asset, PeriodRun periods) {
        return new Expression(Operation.PERIOD_LOG_RETURN, List.of(), 0, 0, asset, periods, Bounds.NONE);
    }

    /** ln M at the end of each period. */
    static Expression logLevel(int asset, PeriodRun periods) {
        return new Expression(Operation.PERIOD_LOG_LEVEL, List.of(), 0, 0, asset, periods, Bounds.NONE);
    }

    /** ln M at the start of each period. */
    static Expression logLevelAtStart(int asset, PeriodRun periods) {
        return logLevel(asset, periods).minus(logReturn(asset, periods));
    }

    /** The quadratic variation of ln M in each period. The payoff's timeline must ask for it. */
    public static Expression variation(int asset, PeriodRun periods) {
        return new Expression(Operation.PERIOD_VARIATION, List.of(), 0, 0, asset, periods, Bounds.NOT_NEGATIVE);
    }

    /** The difference of two returns of one asset from the same time, which is the return between their ends. */
    static Optional<Expression> difference(Expression first, Expression second) {
        if (first.operation != Operation.LOG_RETURN
                || second.operation != Operation.LOG_RETURN
                || first.p != second.p
                || asset(first) != asset(second)) {
            return Optional.empty();
        }
        return Optional.of(
                first.q >= second.q
                        ? logReturn(asset(first), second.q, first.q)
                        : logReturn(asset(first), first.q, second.q).times(-1));
    }

    static int asset(Expression observable) {
        return (Integer) Objects.requireNonNull(observable.detail);
    }
}
