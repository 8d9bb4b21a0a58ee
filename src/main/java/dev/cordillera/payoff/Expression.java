package dev.cordillera.payoff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A number that a payoff computes on each path: an immutable node of its graph. A condition is 1 or 0. Arithmetic on
 * constants gives a constant, and so does any whose {@link #range} leaves one value; that is all that seasoning is.
 */
public final class Expression {
    public static final Expression ZERO = constant(0);
    public static final Expression ONE = constant(1);

    /** The amount of a payoff that only its recognised form describes, as a VIX option's. It is never compiled. */
    public static final Expression FUTURE_EXPECTATION =
            new Expression(Operation.FUTURE_EXPECTATION, List.of(), 0, 0, null, null, Bounds.NONE);

    /** Rounding by this much, or this fraction of a narrower range, does not keep it from being clamped to one value. */
    private static final double ROUNDING = 1e-12;

    final Operation operation;
    final List<Expression> operands;
    final double p;
    final double q;

    /** What else the operation needs: an asset's index, a function, or which fixing is missing. */
    final @Nullable Object detail;

    /** The periods in each of which it has a value; null if it has just one. */
    final @Nullable PeriodRun periods;

    private final Bounds range;

    Expression(
            Operation operation,
            List<Expression> operands,
            double p,
            double q,
            @Nullable Object detail,
            @Nullable PeriodRun periods,
            Bounds range) {
        this.operation = operation;
        this.operands = operands;
        this.p = p;
        this.q = q;
        this.detail = detail;
        this.periods = periods;
        this.range = range;
    }

    public static Expression constant(double value) {
        return observed(value, value);
    }

    /**
     * A price observed now, which a Greek's bump may have moved. Comparisons with other constants use the unbumped price:
     * the value jumps where today's condition changes its outcome, and a finite difference must not straddle that jump.
     */
    public static Expression observed(double value, double unbumped) {
        return new Expression(Operation.CONSTANT, List.of(), value, unbumped, null, null, Bounds.between(value, value));
    }

    /** A price that should have been fixed. It is a fault only if a payment still depends on it. */
    public static Expression missingFixing(Object which) {
        return new Expression(Operation.MISSING_FIXING, List.of(), 0, 0, which, null, Bounds.NOT_NEGATIVE);
    }

    public boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    public boolean isConstant(double value) {
        return isConstant() && p == value;
    }

    /** The value of a constant. */
    public double value() {
        if (!isConstant()) {
            throw new IllegalStateException("the expression still depends on the paths");
        }
        return p;
    }

    /** The value of a constant without a Greek's spot bump. */
    public double unbumpedValue() {
        return isConstant() ? q : value();
    }

    /** Bounds that hold on every path. They need not be the tightest. */
    public Bounds range() {
        return range;
    }

    public Expression plus(double constant) {
        return affine(1, constant);
    }

    public Expression minus(double constant) {
        return affine(1, -constant);
    }

    public Expression times(double factor) {
        return affine(factor, 0);
    }

    /** {@code slope * this + constant}. */
    public Expression affine(double slope, double constant) {
        // A price over itself is 1 only to rounding, which must not decide the form of the graph.
        if (Math.abs(slope - 1) <= Math.ulp(1.0) && constant == 0) {
            return this;
        }
        return operation == Operation.AFFINE
                ? operands.get(0).affine(slope * p, slope * q + constant)
                : of(Operation.AFFINE, slope, constant, this);
    }

    public Expression plus(Expression other) {
        return plusScaled(1, other);
    }

    public Expression minus(Expression other) {
        return Observables.difference(this, other)
                .or(() -> Exponentials.besideExtreme(
                        this, other, (one, two) -> one.exp().plusScaled(-1, two.exp())))
                .orElseGet(() -> plusScaled(-1, other));
    }

    private Expression plusScaled(double weight, Expression other) {
        if (isConstant() != other.isConstant()) {
            return isConstant() ? other.affine(weight, p) : plus(weight * other.p);
        }
        return other.operation == Operation.AFFINE && other.q == 0
                ? of(Operation.ADD, weight * other.p, 0, this, other.operands.get(0))
                : of(Operation.ADD, weight, 0, this, other);
    }

    public Expression times(Expression other) {
        if (isConstant() != other.isConstant()) {
            return isConstant() ? other.times(p) : times(other.p);
        }
        return of(Operation.MULTIPLY, 0, 0, this, other);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isSquare() {
        return operation == Operation.MULTIPLY && operands.get(0) == operands.get(1);
    }

    public Expression squared() {
        return times(this);
    }

    public Expression over(Expression divisor) {
        if (divisor.isConstant() && !isConstant()) {
            return times(1 / divisor.p);
        }
        return Exponentials.besideExtreme(
                        this, divisor, (one, two) -> one.minus(two).exp())
                .or(() -> Exponentials.quotient(this, divisor))
                .orElseGet(() -> of(Operation.DIVIDE, 0, 0, this, divisor));
    }

    public Expression min(Expression other) {
        if (isConstant() != other.isConstant()) {
            return isConstant() ? other.atMost(p) : atMost(other.p);
        }
        return Exponentials.monotone(this, other, Expression::min)
                .orElseGet(() -> of(Operation.MIN, 0, 0, this, other));
    }

    public Expression max(Expression other) {
        if (isConstant() != other.isConstant()) {
            return isConstant() ? other.atLeast(p) : atLeast(other.p);
        }
        return Exponentials.monotone(this, other, Expression::max)
                .orElseGet(() -> of(Operation.MAX, 0, 0, this, other));
    }

    public Expression atLeast(double floor) {
        return clamp(new Bounds(floor, Double.POSITIVE_INFINITY));
    }

    public Expression atMost(double cap) {
        return clamp(new Bounds(Double.NEGATIVE_INFINITY, cap));
    }

    public Expression clamp(Bounds bounds) {
        if (!isConstant()) {
            if (range.floor() >= bounds.floor() && range.cap() <= bounds.cap()) {
                return this;
            }
            double rounding = ROUNDING * Math.min(1, range.cap() - range.floor());
            if (range.cap() <= bounds.floor() + rounding) {
                return constant(bounds.clamp(bounds.floor()));
            }
            if (range.floor() >= bounds.cap() - rounding) {
                return constant(bounds.cap());
            }
        }
        return of(Operation.CLAMP, bounds.floor(), bounds.cap(), this);
    }

    public Expression abs() {
        return of(Operation.ABS, 0, 0, this);
    }

    public Expression sqrt() {
        return of(Operation.SQRT, 0, 0, this);
    }

    public Expression exp() {
        return of(Operation.EXP, 0, 0, this);
    }

    public Expression log() {
        return Exponentials.logarithm(this).orElseGet(() -> of(Operation.LOG, 0, 0, this));
    }

    /** Whether it is strictly greater. Numbers within 1e-12 of each other, relatively, are equal. */
    public Expression above(Expression other) {
        if (isConstant() && other.isConstant()) {
            return constant(q == other.q ? 0 : Operation.GREATER.apply(q, other.q, 0, 0));
        }
        return Exponentials.comparison(this, other).orElseGet(() -> of(Operation.GREATER, 0, 0, this, other));
    }

    public Expression above(double level) {
        return above(constant(level));
    }

    public Expression below(double level) {
        return constant(level).above(this);
    }

    /** Whether it lies strictly outside the bounds. */
    public Expression outside(Bounds bounds) {
        return below(bounds.floor()).max(above(bounds.cap()));
    }

    /** The opposite condition. */
    public Expression not() {
        return affine(-1, 1);
    }

    /** One of two values, by this condition. The one not taken may be NaN. */
    @SuppressWarnings("ReferenceEquality")
    public Expression choose(Expression ifTrue, Expression ifFalse) {
        if (isConstant()) {
            return Double.isNaN(p) ? this : p > 0 ? ifTrue : ifFalse;
        }
        if (ifTrue == ifFalse) {
            return ifTrue;
        }
        if (ifTrue.isConstant(1) && ifFalse.isConstant(0)) {
            return this;
        }
        return node(Operation.SELECT, 0, 0, List.of(this, ifTrue, ifFalse), ifTrue.range.hull(ifFalse.range));
    }

    /** A function with a loop of its own, such as a table. It is for control variates, which need no bounds. */
    public Expression map(RowFunction function) {
        return new Expression(Operation.FUNCTION, List.of(this), 0, 0, function, periods, Bounds.NONE);
    }

    /** A function of a row of paths. Threads share it. */
    @FunctionalInterface
    public interface RowFunction {
        int SCRATCH_ROWS = 2;

        /** The output may be the input. */
        void apply(double[] in, double[] out, double[][] scratch);
    }

    private static Expression of(Operation operation, double p, double q, Expression... operands) {
        Expression a = operands[0];
        Expression b = operands[operands.length - 1];
        if (a.isConstant() && b.isConstant()) {
            return observed(operation.apply(a.p, b.p, p, q), operation.apply(a.q, b.q, p, q));
        }
        return node(operation, p, q, List.of(operands), operation.range(a.range, b.range, p, q));
    }

    private static Expression node(Operation operation, double p, double q, List<Expression> operands, Bounds range) {
        if (range.floor() == range.cap()) {
            return constant(range.floor());
        }
        PeriodRun periods = null;
        for (Expression operand : operands) {
            periods = operand.periods != null ? operand.periods : periods;
        }
        Expression node = new Expression(operation, operands, p, q, null, periods, range);
        return node.isSquare() && range.floor() < 0
                ? new Expression(operation, operands, p, q, null, periods, new Bounds(0, range.cap()))
                : node;
    }
}
