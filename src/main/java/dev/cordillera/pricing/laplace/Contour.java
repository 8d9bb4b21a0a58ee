package dev.cordillera.pricing.laplace;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.LaplaceInversion.Result;
import dev.cordillera.pricing.Estimate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Bromwich contour on which the transform of variance V is inverted for one strike, by Abate and Whitt's Euler
 * method. The put, the density and the hedge ratio share the transform's values on it.
 *
 * <p>The inversion is of {@code V - origin}, at the point {@code width = strike - origin}.
 */
final class Contour {
    /** A strike less than this above the lower cutoff has no mass below it. */
    private static final double MIN_WIDTH = 1e-30;
    /** The error in a put, as a fraction of the strike, that noise of 1e-13 in a model's transform can cause. */
    private static final double TRANSFORM_NOISE = 2e-12;

    /**
     * A frozen width may be this many times narrower than a fresh one; aliasing from below the origin stays negligible.
     */
    private static final double FROZEN_WIDTH_RATIO = 1.25;

    /** A frozen number of terms is kept until its error is this many times both the tolerance and its base error. */
    private static final double FROZEN_ERROR_RATIO = 10;

    private final VarianceLaw distribution;
    private final Effort effort;
    private final double strike;
    private final double width;
    private final boolean empty;
    private final @Nullable Setting frozen;
    private final Map<Double, ComplexArray> transformCache = new ConcurrentHashMap<>();

    /**
     * The choices of one inversion, which a bumped distribution reuses.
     *
     * @param width from the origin to the strike; infinite when the origin is the minimum variance, so that it follows
     *     that minimum under a bump
     */
    record Setting(double width, int terms, double truncation) {}

    /**
     * The result of an inversion.
     *
     * @param setting null when there was nothing to invert
     * @param rise the slope of the inverted function at the strike, times the width
     */
    record Settled(Estimate estimate, @Nullable Setting setting, DoubleSupplier rise) {

        Settled with(Estimate other) {
            return new Settled(other, setting, rise);
        }
    }

    /** Reuses the base price's choices, if they are given and their width is safe for this distribution. */
    Contour(VarianceLaw distribution, LowerEdge.Edge edge, double strike, Effort effort, @Nullable Setting base) {
        this.distribution = distribution;
        this.effort = effort;
        this.strike = strike;
        // The rule multiplies the mass below its origin by exp(A), for damping A, so the tail there must decay at least
        // as fast.
        double safeWidth = Math.max(strike - edge.level(), effort.rule().damping() * edge.decayLength());
        double maxWidth = strike - distribution.least();
        this.frozen = base != null && FROZEN_WIDTH_RATIO * base.width() >= Math.min(safeWidth, maxWidth) ? base : null;
        this.width = Math.min(frozen == null ? safeWidth : frozen.width(), maxWidth);
        this.empty = strike - edge.level() < MIN_WIDTH;
    }

    /** Whether the probability below the strike is negligible. */
    boolean empty() {
        return empty;
    }

    /** The real part of every point. */
    double abscissa() {
        return effort.rule().damping() / (2 * effort.rule().stride() * width);
    }

    /** {@code E max(strike - V, 0)}, plus a multiple of the density at the strike. */
    Settled put(double densityWeight) {
        return settle(
                s -> s.map(z -> twiceIntegrated(z).plus(densityWeight)), TRANSFORM_NOISE * (strike - distribution.least()));
    }

    /**
     * Inverts the transform times a kernel, for a price. With frozen choices the truncation error varies smoothly with
     * the distribution, and cancels in differences.
     *
     * @param extraError an error to add to the rule's own rounding
     */
    Settled settle(UnaryOperator<ComplexArray> kernel, double extraError) {
        Result result =
                frozen == null ? invert(kernel, effort.tolerance(), effort.maxTerms()) : invert(kernel, 0, frozen.terms());
        if (frozen != null && result.truncation() > FROZEN_ERROR_RATIO * Math.max(effort.tolerance(), frozen.truncation())) {
            result = invert(kernel, effort.tolerance(), effort.maxTerms());
        }
        Setting setting = new Setting(
                width < strike - distribution.least() ? width : Double.POSITIVE_INFINITY, result.terms(), result.truncation());
        return new Settled(
                Estimate.deterministic(result.value(), result.truncation(), result.rounding() + extraError),
                empty ? null : setting,
                () -> width
                        * invert(s -> kernel.apply(s).times(s), 0, setting.terms())
                                .value());
    }

    /** The density of V at the strike, aiming for the same relative error as the put. */
    Estimate density() {
        Result density = invert(s -> s.map(z -> Complex.ONE), effort.tolerance() / (width * width), effort.maxTerms());
        return Estimate.deterministic(density.value(), 0, density.error());
    }

    /** The derivative of the put in the mean of V, given that of the log transform. */
    Estimate putSlope(UnaryOperator<ComplexArray> logLaplaceSlope) {
        Result slope = invert(
                s -> logLaplaceSlope.apply(s).times(s.map(Contour::twiceIntegrated)),
                effort.tolerance() / width,
                effort.maxTerms());
        return Estimate.deterministic(slope.value(), 0, slope.error());
    }

    /** Inverts the transform of V times a kernel. */
    private Result invert(UnaryOperator<ComplexArray> kernel, double tolerance, int maxTerms) {
        if (empty) {
            return new Result(0, 0, 0, 0);
        }
        return effort.rule()
                .invert(s -> laplace(s).times(kernel.apply(s)), width, tolerance, maxTerms, effort.execution());
    }

    private ComplexArray laplace(ComplexArray s) {
        return transformCache.computeIfAbsent(s.im()[0], first -> distribution.laplace(s, strike - width));
    }

    static Complex twiceIntegrated(Complex s) {
        return Complex.ONE.over(s.times(s));
    }
}
