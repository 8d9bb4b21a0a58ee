package dev.cordillera.risk;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.Price;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The finite-difference scheme for one derivative.
 *
 * @param width the step, as a fraction of the risk factor's scale
 * @param rungs at how many doubling widths to try Richardson extrapolation, keeping the best; 0 for one difference so
 *     narrow that its bias need not be measured
 * @param grainy whether the payoffs of single paths jump under the bump, so that a difference counts rare events
 */
record Bump(Stencil stencil, double width, int rungs, boolean grainy, GreekEstimator estimator) {
    /** The pathwise width: narrow enough to give each path's own slope, and wide enough to stay clear of rounding. */
    private static final double PATHWISE_WIDTH = 1e-3;

    /** The width of a single difference on a continuous payoff. */
    private static final double NARROW_WIDTH = 0.02;

    /** The width of an extrapolated difference on simulated paths, and the most for a deterministic method. */
    private static final double WIDE_WIDTH = 0.2;

    /** The most doubling widths to extrapolate at. */
    private static final int MOST_LEVELS = 4;

    /** A time bump must end before the next observation. With two levels its farthest point is 4/5 of the way there. */
    private static final int TIME_LEVELS = 2;

    /** The width for a price with next to no noise. */
    private static final double LEAST_DETERMINISTIC_WIDTH = 0.004;

    /** Noise is measured against the value, or against this fraction of the contract's scale if that is more. */
    private static final double LEAST_VALUE_SHARE = 0.01;

    /** Weighs noise against bias in the width of a deterministic bump. */
    private static final double NOISE_WEIGHT = 20;

    /**
     * The reported bias grows like {@code width^2} and the noise at worst like {@code width^-2}, so the width is
     * proportional to the fourth root of the price's relative noise.
     */
    static Bump deterministic(Price price, Holdings holdings, Derivative derivative) {
        Estimate value = price.presentValue();
        double size = Math.max(
                Math.abs(value.value()), LEAST_VALUE_SHARE * price.holding().problem().scale());
        double width = Math.min(Math.max(Math.sqrt(Math.sqrt(NOISE_WEIGHT * value.roughError() / size)), LEAST_DETERMINISTIC_WIDTH), WIDE_WIDTH);
        return extrapolated(holdings, derivative, width, 1, false);
    }

    /** Empty at the edge of the model's domain, where a path's slope can be infinite. */
    static Optional<Bump> pathwise(Holdings holdings, Derivative derivative) {
        return single(holdings, derivative, PATHWISE_WIDTH, false, GreekEstimator.PATHWISE);
    }

    static Bump simulated(Holdings holdings, Derivative derivative, Smoothness smoothness) {
        boolean discontinuous = smoothness.grainy(derivative);
        Axis axis = derivative.first();
        if (axis.kind() == Axis.Kind.TIME) {
            return extrapolated(holdings, derivative, WIDE_WIDTH, TIME_LEVELS, discontinuous);
        }
        // A shift of volatility adds no jump, even to paths that have them.
        if (derivative.order() == 1 && !smoothness.payoffJumps() && (!discontinuous || axis.kind() == Axis.Kind.VOLATILITY)) {
            Optional<Bump> narrow = single(holdings, derivative, NARROW_WIDTH, discontinuous, GreekEstimator.FINITE_DIFFERENCE);
            if (narrow.isPresent()) {
                return narrow.get();
            }
        }
        boolean widens = smoothness.payoffJumps() && derivative.axes().stream().allMatch(axis::equals);
        int doublings = widens ? Math.getExponent(axis.longScale() / axis.scale()) : 0;
        return extrapolated(holdings, derivative, WIDE_WIDTH, Math.min(Math.max(1 + doublings, 1), MOST_LEVELS), discontinuous);
    }

    private static Optional<Bump> single(
            Holdings holdings, Derivative derivative, double width, boolean discontinuous, GreekEstimator estimator) {
        return Optional.of(Stencil.feasible(holdings, derivative, width, 1))
                .filter(Stencil::interior)
                .map(stencil -> new Bump(stencil, width, 0, discontinuous, estimator));
    }

    private static Bump extrapolated(
            Holdings holdings, Derivative derivative, double width, int levels, boolean discontinuous) {
        Stencil stencil = Stencil.feasible(holdings, derivative, width, 1 << levels);
        return new Bump(stencil, width, levels, discontinuous, GreekEstimator.FINITE_DIFFERENCE);
    }

    Bump narrowed(double factor) {
        return new Bump(stencil.narrowed(factor), width, Math.min(rungs, 1), grainy, estimator);
    }

    /** The same, narrower along every risk factor; empty if a time step would become too short. */
    Optional<Bump> shrunk(double factor) {
        return stencil.shrunk(factor)
                .map(shorter -> new Bump(shorter, width / factor, Math.min(rungs, 1), grainy, estimator));
    }

    Stream<Point> points() {
        return IntStream.rangeClosed(0, rungs).boxed().flatMap(level -> stencil.weights(1 << level).keySet().stream());
    }
}
