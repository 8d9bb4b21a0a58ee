package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.paths.PreparedPayoff.PayoffKink;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;

/** What the controls need to know of a payment that is held between a floor and a cap. */
final class GlobalBounds {
    /** Keeps the delta finite when nothing is left to move. */
    private static final double TINY = 1e-200;

    private GlobalBounds() {}

    static PayoffKink kink(Bounds bounds, double slope) {
        return bounds.unbounded() || bounds.floor() == bounds.cap() ? PayoffKink.NONE : new PayoffKink(slope, 0);
    }

    /** The distance from the nearer bound: positive between them, negative outside. */
    static Expression depth(Bounds bounds, Expression value) {
        Expression belowCap = value.affine(-1, bounds.cap());
        if (Double.isInfinite(bounds.floor())) {
            return bounds.unbounded() ? Expression.ZERO : belowCap;
        }
        return Double.isInfinite(bounds.cap())
                ? value.minus(bounds.floor())
                : value.minus(bounds.floor()).min(belowCap);
    }

    /**
     * Roughly the chance that a value ends between the bounds, if it has yet to move by about a deviation. That is the
     * delta of the clamped value. The curve is a cheap sigmoid with the normal's slope, since a control needs no more.
     */
    static Expression delta(Bounds bounds, Expression value, Expression deviation) {
        Expression width = deviation.squared().affine(Math.PI / 2, TINY);
        return sigmoid(value, bounds.floor(), width)
                .minus(sigmoid(value, bounds.cap(), width))
                .times(0.5);
    }

    /** From -1 far below the bound to 1 far above it. */
    private static Expression sigmoid(Expression value, double bound, Expression width) {
        if (Double.isInfinite(bound)) {
            return Expression.constant(-Math.signum(bound));
        }
        Expression distance = value.minus(bound);
        return distance.over(distance.squared().plus(width).sqrt());
    }
}
