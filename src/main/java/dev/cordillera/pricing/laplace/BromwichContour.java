package dev.cordillera.pricing.laplace;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.LaplaceInversion.LaplaceInverseValue;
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
final class BromwichContour {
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

    private final RealizedVarianceDistribution distribution;
    private final InversionSettings settings;
    private final double strike;
    private final double width;
    private final boolean empty;
    private final @Nullable ContourDiscretisation frozen;
    private final Map<Double, ComplexArray> transformCache = new ConcurrentHashMap<>();

    /**
     * The choices of one inversion, which a bumped distribution reuses.
     *
     * @param width from the origin to the strike; infinite when the origin is the minimum variance, so that it follows
     *     that minimum under a bump
     */
    record ContourDiscretisation(double width, int terms, double truncation) {}

    /**
     * The result of an inversion.
     *
     * @param discretisation null when there was nothing to invert
     * @param slopeTimesWidth the slope of the inverted function at the strike, times the width
     */
    record InvertedPrice(
            Estimate estimate, @Nullable ContourDiscretisation discretisation, DoubleSupplier slopeTimesWidth) {

        InvertedPrice withEstimate(Estimate other) {
            return new InvertedPrice(other, discretisation, slopeTimesWidth);
        }
    }

    /** Reuses the base price's choices, if they are given and their width is safe for this distribution. */
    BromwichContour(
            RealizedVarianceDistribution distribution,
            ChernoffCutoffSearch.LowerTailCutoff cutoff,
            double strike,
            InversionSettings settings,
            @Nullable ContourDiscretisation base) {
        this.distribution = distribution;
        this.settings = settings;
        this.strike = strike;
        // The rule multiplies the mass below its origin by exp(A), for damping A, so the tail there must decay at least
        // as fast.
        double safeWidth = Math.max(strike - cutoff.level(), settings.rule().damping() * cutoff.decayLength());
        double maxWidth = strike - distribution.minimum();
        this.frozen = base != null && FROZEN_WIDTH_RATIO * base.width() >= Math.min(safeWidth, maxWidth) ? base : null;
        this.width = Math.min(frozen == null ? safeWidth : frozen.width(), maxWidth);
        this.empty = strike - cutoff.level() < MIN_WIDTH;
    }

    /** Whether the probability below the strike is negligible. */
    boolean empty() {
        return empty;
    }

    /** The real part of every point. */
    double abscissa() {
        return settings.rule().damping() / (2 * settings.rule().stride() * width);
    }

    /** {@code E max(strike - V, 0)}, plus a multiple of the density at the strike. */
    InvertedPrice put(double densityWeight) {
        return invertPrice(
                s -> s.map(z -> putKernel(z).plus(densityWeight)), TRANSFORM_NOISE * (strike - distribution.minimum()));
    }

    /**
     * Inverts the transform times a kernel, for a price. With frozen choices the truncation error varies smoothly with
     * the distribution, and cancels in differences.
     *
     * @param extraError an error to add to the rule's own rounding
     */
    InvertedPrice invertPrice(UnaryOperator<ComplexArray> kernel, double extraError) {
        LaplaceInverseValue result = frozen == null
                ? invert(kernel, settings.tolerance(), settings.maxTerms())
                : invert(kernel, 0, frozen.terms());
        if (frozen != null
                && result.truncation() > FROZEN_ERROR_RATIO * Math.max(settings.tolerance(), frozen.truncation())) {
            result = invert(kernel, settings.tolerance(), settings.maxTerms());
        }
        ContourDiscretisation discretisation = new ContourDiscretisation(
                width < strike - distribution.minimum() ? width : Double.POSITIVE_INFINITY,
                result.terms(),
                result.truncation());
        return new InvertedPrice(
                Estimate.deterministic(result.value(), result.truncation(), result.rounding() + extraError),
                empty ? null : discretisation,
                () -> width
                        * invert(s -> kernel.apply(s).times(s), 0, discretisation.terms())
                                .value());
    }

    /** The density of V at the strike, aiming for the same relative error as the put. */
    Estimate density() {
        LaplaceInverseValue density =
                invert(s -> s.map(z -> Complex.ONE), settings.tolerance() / (width * width), settings.maxTerms());
        return Estimate.deterministic(density.value(), 0, density.error());
    }

    /** The derivative of the put in the mean of V, given that of the log transform. */
    Estimate putSlope(UnaryOperator<ComplexArray> logLaplaceSlope) {
        LaplaceInverseValue slope = invert(
                s -> logLaplaceSlope.apply(s).times(s.map(BromwichContour::putKernel)),
                settings.tolerance() / width,
                settings.maxTerms());
        return Estimate.deterministic(slope.value(), 0, slope.error());
    }

    /** Inverts the transform of V times a kernel. */
    private LaplaceInverseValue invert(UnaryOperator<ComplexArray> kernel, double tolerance, int maxTerms) {
        if (empty) {
            return new LaplaceInverseValue(0, 0, 0, 0);
        }
        return settings.rule()
                .invert(s -> laplace(s).times(kernel.apply(s)), width, tolerance, maxTerms, settings.execution());
    }

    private ComplexArray laplace(ComplexArray s) {
        return transformCache.computeIfAbsent(s.im()[0], first -> distribution.laplace(s, strike - width));
    }

    static Complex putKernel(Complex s) {
        return Complex.ONE.over(s.times(s));
    }
}
