package dev.cordillera.pricing.laplace;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.LaplaceInversion.Result;
import dev.cordillera.pricing.Estimate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The line of points on which a law is inverted for one strike. Several functions can share the transform's values. */
final class Contour {
    private static final double NARROWEST = 1e-30;
    /** What noise of 1e-13 in a model's transform can leave in a put, as a share of the strike. */
    private static final double TRANSFORM_NOISE = 2e-12;

    private final VarianceLaw law;
    private final Effort effort;
    private final double strike;
    private final double width;
    private final boolean empty;
    private final Map<Double, ComplexArray> batches = new HashMap<>();

    Contour(VarianceLaw law, LowerEdge.Edge edge, double strike, Effort effort) {
        this.law = law;
        this.effort = effort;
        this.strike = strike;
        // The rule magnifies what lies below its origin by exp(A), so the tail there must fall at least as fast.
        double safe = Math.max(strike - edge.level(), effort.rule().damping() * edge.decayLength());
        this.width = Math.min(safe, strike - law.least());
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

    /** {@code E max(strike - V, 0)}. */
    Estimate put() {
        Result put = invert(s -> s.map(Contour::twiceIntegrated), effort.tolerance());
        return Estimate.deterministic(put.value(), 0, put.error() + TRANSFORM_NOISE * (strike - law.least()));
    }

    /** The density of V at the strike, aiming for the same relative error as the put. */
    Estimate density() {
        Result density = invert(s -> s.map(z -> Complex.ONE), effort.tolerance() / (width * width));
        return Estimate.deterministic(density.value(), 0, density.error());
    }

    /** The derivative of the put in the mean of V, given that of the log transform. */
    Estimate putSlope(UnaryOperator<ComplexArray> hedge) {
        Result slope = invert(s -> hedge.apply(s).times(s.map(Contour::twiceIntegrated)), effort.tolerance() / width);
        return Estimate.deterministic(slope.value(), 0, slope.error());
    }

    /** Inverts the law's transform times a kernel. */
    Result invert(UnaryOperator<ComplexArray> kernel, double tolerance) {
        if (empty) {
            return new Result(0, 0, 0, 0);
        }
        return effort.rule()
                .invert(
                        s -> laplace(s).times(kernel.apply(s)),
                        width,
                        tolerance,
                        effort.maxTerms(),
                        effort.execution());
    }

    private ComplexArray laplace(ComplexArray s) {
        return batches.computeIfAbsent(s.im()[0], first -> law.laplace(s, strike - width));
    }

    static Complex twiceIntegrated(Complex s) {
        return Complex.ONE.over(s.times(s));
    }
}
