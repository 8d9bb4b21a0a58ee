package dev.cordillera.risk;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.Price;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one derivative is taken by repricing.
 *
 * @param width the step as a part of the axis's scale
 * @param rungs how many doubling widths to extrapolate at, keeping the best; 0 for one difference so narrow that its
 *     bias needs no measuring
 * @param grainy whether single paths jump under the move, so that a difference counts rare events
 */
record Bump(Stencil stencil, double width, int rungs, boolean grainy, GreekEstimator estimator) {
    /** Narrow enough to follow each path's own slope, and wide enough to stay clear of rounding. */
    private static final double ALONG_PATHS = 1e-3;

    private static final double NARROW = 0.02;
    private static final double WIDE = 0.2;
    private static final int MOST_RUNGS = 4;

    /** The wait for the next observation is short, so a time bump takes what it can: its last point is four fifths of it. */
    private static final int TIME_RUNGS = 2;

    /** The bias that is reported grows with the square of the width, and noise with its inverse square at worst. */
    static Bump deterministic(Price price, Holdings holdings, Derivative derivative) {
        Estimate value = price.presentValue();
        double size = Math.max(
                Math.abs(value.value()), 0.01 * price.holding().problem().scale());
        double width = Math.min(Math.max(Math.sqrt(Math.sqrt(20 * value.roughError() / size)), 0.004), WIDE);
        return extrapolated(holdings, derivative, width, 1, false);
    }

    /** None at the edge of the model's domain, where a path's slope can be infinite. */
    static Optional<Bump> pathwise(Holdings holdings, Derivative derivative) {
        return single(holdings, derivative, ALONG_PATHS, false, GreekEstimator.PATHWISE);
    }

    static Bump simulated(Holdings holdings, Derivative derivative, Smoothness smoothness) {
        boolean grainy = smoothness.grainy(derivative);
        Axis axis = derivative.first();
        if (axis.kind() == Axis.Kind.TIME) {
            return extrapolated(holdings, derivative, WIDE, TIME_RUNGS, grainy);
        }
        // A shift of volatility adds no jump, even to paths that have them.
        if (derivative.order() == 1 && !smoothness.payoffJumps() && (!grainy || axis.kind() == Axis.Kind.VOLATILITY)) {
            Optional<Bump> narrow = single(holdings, derivative, NARROW, grainy, GreekEstimator.FINITE_DIFFERENCE);
            if (narrow.isPresent()) {
                return narrow.get();
            }
        }
        boolean widens = smoothness.payoffJumps() && derivative.axes().stream().allMatch(axis::equals);
        int doublings = widens ? Math.getExponent(axis.longScale() / axis.scale()) : 0;
        return extrapolated(holdings, derivative, WIDE, Math.min(Math.max(1 + doublings, 1), MOST_RUNGS), grainy);
    }

    private static Optional<Bump> single(
            Holdings holdings, Derivative derivative, double width, boolean grainy, GreekEstimator estimator) {
        return Optional.of(Stencil.feasible(holdings, derivative, width, 1))
                .filter(Stencil::interior)
                .map(stencil -> new Bump(stencil, width, 0, grainy, estimator));
    }

    private static Bump extrapolated(
            Holdings holdings, Derivative derivative, double width, int rungs, boolean grainy) {
        Stencil stencil = Stencil.feasible(holdings, derivative, width, 1 << rungs);
        return new Bump(stencil, width, rungs, grainy, GreekEstimator.FINITE_DIFFERENCE);
    }

    Bump narrowed(double factor) {
        return new Bump(stencil.narrowed(factor), width, Math.min(rungs, 1), grainy, estimator);
    }

    /** The same, narrower along every axis; empty if it cannot be. */
    Optional<Bump> shrunk(double factor) {
        return stencil.shrunk(factor)
                .map(shorter -> new Bump(shorter, width / factor, Math.min(rungs, 1), grainy, estimator));
    }

    Stream<Point> points() {
        return IntStream.rangeClosed(0, rungs).boxed().flatMap(rung -> stencil.weights(1 << rung).keySet().stream());
    }
}
