package dev.cordillera.payoff;

import dev.cordillera.market.TradingClock;
import dev.cordillera.math.StepFunction;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Consecutive periods of a simulation: all that lie between two of its times. A term that is the same in each is written
 * and compiled once for the run, so that a graph's size need not grow with assets times periods.
 *
 * @param count how many there are; infinite if they are the simulation's own steps
 * @param longest the length of the longest, in years
 */
public record PeriodRun(double from, double to, double count, double longest) {
    /** The periods between the times with these indices. */
    public static PeriodRun of(double[] years, int first, int last) {
        double longest = 0;
        for (int i = first; i < last; i++) {
            longest = Math.max(longest, years[i + 1] - years[i]);
        }
        return new PeriodRun(years[first], years[last], last - first, longest);
    }

    /** Every step that the paths are observed at between two times, for sampling that is continuous. */
    public static PeriodRun continuous(double from, double to) {
        return new PeriodRun(from, to, Double.POSITIVE_INFINITY, to - from);
    }

    /** How the terms of the periods are combined. */
    public enum Reduction {
        SUM(Operation.ADD, 0),
        /** For terms that are not negative. */
        PRODUCT(Operation.MULTIPLY, 1),
        MINIMUM(Operation.MIN, Double.POSITIVE_INFINITY),
        MAXIMUM(Operation.MAX, Double.NEGATIVE_INFINITY);

        final Operation operation;
        private final double identity;

        Reduction(Operation operation, double identity) {
            this.operation = operation;
            this.identity = identity;
        }

        /** The result of no terms. */
        public Expression identity() {
            return Expression.constant(identity);
        }

        public Expression combine(Expression total, Expression term) {
            return switch (this) {
                case SUM -> total.plus(term);
                case PRODUCT -> total.times(term);
                case MINIMUM -> total.min(term);
                case MAXIMUM -> total.max(term);
            };
        }

        /** Of a list that is not empty. */
        public Expression of(List<Expression> terms) {
            return terms.stream().reduce(this::combine).orElseThrow();
        }
    }

    /** Adds to a value, in each period, a function of the period's start and end. */
    public Expression plusTerm(Expression value, DoubleBinaryOperator term) {
        return new Expression(Operation.PLUS_PERIOD_TERM, List.of(value), 0, 0, term, this, Bounds.NONE);
    }

    /** The length of each period, in years. */
    public Expression length() {
        return length((start, end) -> end - start);
    }

    /**
     * The length over which an even volatility would have each period's quadratic variation and its integral. A volatility
     * that is even in model time goes like the root of the clock's rate r, so this is {@code (integral of sqrt r)^2 / integral of r}.
     */
    public Expression lengthAtEvenVolatility(TradingClock clock) {
        if (clock.isCalendar()) {
            return length();
        }
        return length((start, end) -> {
            double roots = 0;
            double rates = 0;
            for (StepFunction.ConstantInterval stretch : clock.rates(start, end)) {
                roots += Math.sqrt(stretch.value()) * stretch.length();
                rates += stretch.value() * stretch.length();
            }
            return rates > 0 ? roots * roots / rates : 0;
        });
    }

    private Expression length(DoubleBinaryOperator length) {
        return term(length, new Bounds(0, longest));
    }

    /** A function of each period's start and end, which lies within the bounds. */
    Expression term(DoubleBinaryOperator term, Bounds bounds) {
        return new Expression(Operation.PLUS_PERIOD_TERM, List.of(Expression.ZERO), 0, 0, term, this, bounds);
    }

    /**
     * Combines a total so far with the term of each period.
     *
     * @param total known by the start of the run, as all else is that the term reads from outside its period
     */
    public Expression reduce(Reduction reduction, Expression total, Expression term) {
        Bounds each = term.range();
        Bounds all = switch (reduction) {
            case SUM -> each.times(new Bounds(Double.isFinite(count) ? count : 1, count));
            case PRODUCT -> Bounds.between(StrictMath.pow(each.floor(), count), StrictMath.pow(each.cap(), count));
            case MINIMUM, MAXIMUM -> each;
        };
        if (all.floor() == all.cap()) {
            return reduction.combine(total, Expression.constant(all.floor()));
        }
        Bounds range = reduction.operation.range(total.range(), all, 1, 0);
        return range.floor() == range.cap()
                ? Expression.constant(range.floor())
                : new Expression(
                        Operation.REDUCE, List.of(total, term), 0, 0, new RunReduction(this, reduction), null, range);
    }

    record RunReduction(PeriodRun periods, Reduction reduction) {}
}
