package dev.cordillera.risk.difference;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The finite-difference scheme for one derivative.
 *
 * @param width the step, as a fraction of the risk factor's scale
 * @param richardsonLevels at how many doubling widths to try Richardson extrapolation, keeping the best; 0 for one difference so
 *     narrow that its bias need not be measured
 * @param discontinuous whether the payoffs of single paths jump under the bump, so that a difference counts rare events
 */
public record BumpScheme(
        DifferenceStencil stencil,
        double width,
        int richardsonLevels,
        boolean discontinuous,
        GreekEstimator estimator) {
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
    public static BumpScheme deterministic(PricedTrade price, BumpedTrades bumpedTrades, PartialDerivative derivative) {
        Estimate value = price.presentValue();
        double size = Math.max(
                Math.abs(value.value()),
                LEAST_VALUE_SHARE * price.trade().problem().scale());
        double width = Math.min(
                Math.max(Math.sqrt(Math.sqrt(NOISE_WEIGHT * value.roughError() / size)), LEAST_DETERMINISTIC_WIDTH),
                WIDE_WIDTH);
        // A grid has hundreds of rows, and the value is all but linear in each, so one difference is enough.
        Optional<BumpScheme> single = derivative.first().movesGridBucket()
                ? single(bumpedTrades, derivative, width, false, GreekEstimator.FINITE_DIFFERENCE)
                : Optional.empty();
        return single.orElseGet(() -> extrapolated(bumpedTrades, derivative, width, 1, false));
    }

    /** Empty at the edge of the model's domain, where a path's slope can be infinite. */
    public static Optional<BumpScheme> pathwise(BumpedTrades bumpedTrades, PartialDerivative derivative) {
        return single(bumpedTrades, derivative, PATHWISE_WIDTH, false, GreekEstimator.PATHWISE);
    }

    public static BumpScheme simulated(
            BumpedTrades bumpedTrades, PartialDerivative derivative, PathwiseSmoothness smoothness) {
        boolean discontinuous = smoothness.discontinuous(derivative);
        RiskFactor riskFactor = derivative.first();
        if (riskFactor.kind() == RiskFactor.RiskFactorKind.TIME) {
            return extrapolated(bumpedTrades, derivative, WIDE_WIDTH, TIME_LEVELS, discontinuous);
        }
        // A shift of volatility adds no jump, even to paths that have them.
        if (derivative.order() == 1
                && !smoothness.payoffJumps()
                && (!discontinuous || riskFactor.kind() == RiskFactor.RiskFactorKind.VOLATILITY)) {
            Optional<BumpScheme> narrow =
                    single(bumpedTrades, derivative, NARROW_WIDTH, discontinuous, GreekEstimator.FINITE_DIFFERENCE);
            if (narrow.isPresent()) {
                return narrow.get();
            }
        }
        boolean widens = smoothness.payoffJumps()
                && derivative.riskFactors().stream().allMatch(each -> each.kind() == riskFactor.kind());
        int doublings = widens
                ? derivative.riskFactors().stream()
                        .mapToInt(each -> Math.getExponent(each.longScale() / each.scale()))
                        .min()
                        .orElseThrow()
                : 0;
        return extrapolated(
                bumpedTrades, derivative, WIDE_WIDTH, Math.min(Math.max(1 + doublings, 1), MOST_LEVELS), discontinuous);
    }

    private static Optional<BumpScheme> single(
            BumpedTrades bumpedTrades,
            PartialDerivative derivative,
            double width,
            boolean discontinuous,
            GreekEstimator estimator) {
        return Optional.of(DifferenceStencil.feasible(bumpedTrades, derivative, width, 1))
                .filter(DifferenceStencil::interior)
                .map(stencil -> new BumpScheme(stencil, width, 0, discontinuous, estimator));
    }

    private static BumpScheme extrapolated(
            BumpedTrades bumpedTrades, PartialDerivative derivative, double width, int levels, boolean discontinuous) {
        DifferenceStencil stencil = DifferenceStencil.feasible(bumpedTrades, derivative, width, 1 << levels);
        return new BumpScheme(stencil, width, levels, discontinuous, GreekEstimator.FINITE_DIFFERENCE);
    }

    BumpScheme narrowed(double factor) {
        return new BumpScheme(stencil.narrowed(factor), width, Math.min(richardsonLevels, 1), discontinuous, estimator);
    }

    /** The same, narrower along every risk factor; empty if a time step would become too short. */
    Optional<BumpScheme> shrunk(double factor) {
        return stencil.shrunk(factor)
                .map(shorter -> new BumpScheme(
                        shorter, width / factor, Math.min(richardsonLevels, 1), discontinuous, estimator));
    }

    Stream<BumpPoint> points() {
        return IntStream.rangeClosed(0, richardsonLevels)
                .boxed()
                .flatMap(level -> stencil.weights(1 << level).keySet().stream());
    }
}
