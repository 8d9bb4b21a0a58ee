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

/** The line of points on which a law is inverted for one strike. Several functions can share the transform's values. */
final class Contour {
    private static final double NARROWEST = 1e-30;
    /** What noise of 1e-13 in a model's transform can leave in a put, as a share of the strike. */
    private static final double TRANSFORM_NOISE = 2e-12;

    /** A held width may be this much narrower than a fresh one, which leaves the aliases from below negligible. */
    private static final double WIDTH_SLACK = 1.25;

    /** Held terms stand until their error is this many times both the tolerance and what it was. */
    private static final double ERROR_SLACK = 10;

    private final VarianceLaw law;
    private final Effort effort;
    private final double strike;
    private final double width;
    private final boolean empty;
    private final @Nullable Setting held;
    private final Map<Double, ComplexArray> batches = new ConcurrentHashMap<>();

    /**
     * What an inversion settled on, for a neighbouring law to hold.
     *
     * @param width from the origin to the strike; infinite when the origin is the least variance, which it then follows
     */
    record Setting(double width, int terms, double truncation) {}

    /**
     * An inverted figure.
     *
     * @param setting absent when there was nothing to invert
     * @param rise the slope of the inverted function at the strike, times the width
     */
    record Settled(Estimate estimate, @Nullable Setting setting, DoubleSupplier rise) {

        Settled with(Estimate other) {
            return new Settled(other, setting, rise);
        }
    }

    /** A contour that keeps a neighbour's setting, if one is given and it is safe for this law. */
    Contour(VarianceLaw law, LowerEdge.Edge edge, double strike, Effort effort, @Nullable Setting neighbour) {
        this.law = law;
        this.effort = effort;
        this.strike = strike;
        // The rule magnifies what lies below its origin by exp(A), so the tail there must fall at least as fast.
        double safe = Math.max(strike - edge.level(), effort.rule().damping() * edge.decayLength());
        double widest = strike - law.least();
        this.held = neighbour != null && WIDTH_SLACK * neighbour.width() >= Math.min(safe, widest) ? neighbour : null;
        this.width = Math.min(held == null ? safe : held.width(), widest);
        this.empty = strike - edge.level() < NARROWEST;
    }

    /** Whether the law has nothing below the strike. */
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
                s -> s.map(z -> twiceIntegrated(z).plus(densityWeight)), TRANSFORM_NOISE * (strike - law.least()));
    }

    /**
     * Inverts for a price. On one setting the truncation moves smoothly with the law, and cancels in differences.
     *
     * @param noise an error to add to the rule's own rounding
     */
    Settled settle(UnaryOperator<ComplexArray> kernel, double noise) {
        Result result =
                held == null ? invert(kernel, effort.tolerance(), effort.maxTerms()) : invert(kernel, 0, held.terms());
        if (held != null && result.truncation() > ERROR_SLACK * Math.max(effort.tolerance(), held.truncation())) {
            result = invert(kernel, effort.tolerance(), effort.maxTerms());
        }
        Setting setting = new Setting(
                width < strike - law.least() ? width : Double.POSITIVE_INFINITY, result.terms(), result.truncation());
        return new Settled(
                Estimate.deterministic(result.value(), result.truncation(), result.rounding() + noise),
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
    Estimate putSlope(UnaryOperator<ComplexArray> hedge) {
        Result slope = invert(
                s -> hedge.apply(s).times(s.map(Contour::twiceIntegrated)),
                effort.tolerance() / width,
                effort.maxTerms());
        return Estimate.deterministic(slope.value(), 0, slope.error());
    }

    /** Inverts the law's transform times a kernel. */
    private Result invert(UnaryOperator<ComplexArray> kernel, double tolerance, int maxTerms) {
        if (empty) {
            return new Result(0, 0, 0, 0);
        }
        return effort.rule()
                .invert(s -> laplace(s).times(kernel.apply(s)), width, tolerance, maxTerms, effort.execution());
    }

    private ComplexArray laplace(ComplexArray s) {
        return batches.computeIfAbsent(s.im()[0], first -> law.laplace(s, strike - width));
    }

    static Complex twiceIntegrated(Complex s) {
        return Complex.ONE.over(s.times(s));
    }
}
