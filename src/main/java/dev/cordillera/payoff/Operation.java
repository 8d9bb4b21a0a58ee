package dev.cordillera.payoff;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;

/**
 * The kinds of node in a payoff's graph. A node has up to three operands a, b and c, and two coefficients p and q. Each
 * arithmetic operation is defined here three ways that must agree: on numbers, on rows of paths, and on ranges.
 */
enum Operation {
    /** The number p. Without a Greek's spot bump it would be q. */
    CONSTANT,
    /** A fixing that the market lacks. */
    MISSING_FIXING,
    /** An amount that depends on what the model will expect on a future date, which no path of prices shows. */
    FUTURE_EXPECTATION,
    /** The change of an asset's ln M from time p to time q. M is the asset over its forward. */
    LOG_RETURN,
    /** The model's variance state at time q. */
    VARIANCE_STATE,
    /** In each of a run of periods: the change of ln M. */
    PERIOD_LOG_RETURN,
    /** In each period: ln M at its end. */
    PERIOD_LOG_LEVEL,
    /** In each period: the quadratic variation of ln M. */
    PERIOD_VARIATION,
    /** In each period: a, plus a number that depends on the period's ends alone. */
    PLUS_PERIOD_TERM,
    /** a, combined in turn with each period's b. */
    REDUCE,
    /** A function of a that brings its own loop. */
    FUNCTION,
    /** p a + q. */
    AFFINE,
    /** a + p b. */
    ADD,
    MULTIPLY,
    DIVIDE,
    MIN,
    MAX,
    /** a, held between p and q. */
    CLAMP,
    ABS,
    SQRT,
    LOG,
    EXP,
    /** 1 if a exceeds b by more than {@link #TIE}, and otherwise 0. */
    GREATER,
    /** b where a is 1, and c where it is 0. The other one may be NaN. */
    SELECT;

    /** Numbers this close, relatively, are equal: equal ratios of different prices can differ in their last bits. */
    static final double TIE = 1e-12;

    double apply(double a, double b, double p, double q) {
        return switch (this) {
            case AFFINE -> p * a + q;
            case ADD -> a + p * b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case CLAMP -> Math.min(Math.max(a, p), q);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case LOG -> StrictMath.log(a);
            case EXP -> StrictMath.exp(a);
            case GREATER -> greater(a, b);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }

    /** The output may be one of the operands. */
    void apply(double[] out, double[] a, double[] b, double[] c, double p, double q) {
        switch (this) {
            case CONSTANT -> Arrays.fill(out, p);
            case AFFINE -> PathRows.affine(out, p, a, q);
            case ADD -> add(out, a, p, b);
            case MULTIPLY -> PathRows.multiply(out, a, b);
            case DIVIDE -> PathRows.divide(out, a, b);
            case MIN -> min(out, a, b);
            case MAX -> max(out, a, b);
            case CLAMP -> PathRows.clamp(out, a, p, q);
            case ABS -> abs(out, a);
            case SQRT -> PathRows.sqrt(out, a);
            case LOG -> Simd.KERNELS.log(a, out, PathRows.SIZE);
            case EXP -> Simd.KERNELS.exp(a, out, PathRows.SIZE);
            case GREATER -> greater(out, a, b);
            case SELECT -> Simd.KERNELS.select(a, b, c, out, PathRows.SIZE);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        }
    }

    /** Bounds on the result, apart from NaN. An infinite bound is never reached, so zero times it is zero. */
    Bounds range(Bounds a, Bounds b, double p, double q) {
        return switch (this) {
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.times(b.reciprocal());
            case AFFINE -> a.times(new Bounds(p, p)).plus(new Bounds(q, q));
            case ADD -> a.plus(b.times(new Bounds(p, p)));
            case ABS -> Bounds.between(Math.max(0, Math.max(a.floor(), -a.cap())), a.magnitude());
            // A range of one value would fold away the NaN of a negative operand.
            case SQRT, LOG ->
                a.cap() > 0
                        ? Bounds.between(apply(Math.max(a.floor(), 0), 0, p, q), apply(a.cap(), 0, p, q))
                        : Bounds.NONE;
            case GREATER ->
                new Bounds(
                        greater(a.floor(), b.cap()) == 1 ? 1 : 0,
                        a.cap() <= b.floor() || greater(a.cap(), b.floor()) == 0 ? 0 : 1);
            default -> Bounds.between(apply(a.floor(), b.floor(), p, q), apply(a.cap(), b.cap(), p, q));
        };
    }

    private static double greater(double a, double b) {
        return PathRows.positive(a - b - TIE * Math.min(Math.abs(a), Math.abs(b)));
    }

    private static void greater(double[] out, double[] a, double[] b) {
        for (int i = 0; i < PathRows.SIZE; i++) {
            out[i] = greater(a[i], b[i]);
        }
    }

    private static void add(double[] out, double[] a, double weight, double[] b) {
        for (int i = 0; i < PathRows.SIZE; i++) {
            out[i] = a[i] + weight * b[i];
        }
    }

    private static void min(double[] out, double[] a, double[] b) {
        for (int i = 0; i < PathRows.SIZE; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void max(double[] out, double[] a, double[] b) {
        for (int i = 0; i < PathRows.SIZE; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    private static void abs(double[] out, double[] a) {
        for (int i = 0; i < PathRows.SIZE; i++) {
            out[i] = Math.abs(a[i]);
        }
    }
}
