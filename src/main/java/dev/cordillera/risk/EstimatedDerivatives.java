package dev.cordillera.risk;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.adjoint.AdjointGreeks;
import dev.cordillera.risk.difference.BumpScheme;
import dev.cordillera.risk.difference.FiniteDifferenceGreeks;
import dev.cordillera.risk.difference.PathwiseSmoothness;
import dev.cordillera.risk.difference.SimulatedTheta;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import dev.cordillera.risk.score.LikelihoodRatioGreeks;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Derivatives, and the estimator that was chosen for each.
 *
 * @param otherwise the estimator of the derivatives that have no entry in {@code bumps}
 */
record EstimatedDerivatives(
        Map<PartialDerivative, Estimate> estimates,
        Map<PartialDerivative, BumpScheme> bumps,
        GreekEstimator otherwise,
        List<Warning> warnings) {
    private static final String ESTIMATOR = "/greekEstimator";

    /** A continuous payoff's theta is repriced if adjoints miss its target by more than this factor, since repricing keeps the hedges among the controls. */
    private static final double MOST_THETA_SHORTFALL = 2;

    /** A sum of terms is pathwise only if they all are. */
    Greek row(GreekDefinition definition) {
        Estimate sum = definition.constant();
        GreekEstimator used = otherwise;
        for (GreekDefinition.WeightedDerivative term : definition.terms()) {
            sum = sum.plus(term.coefficient(), Objects.requireNonNull(estimates.get(term.derivative())));
            BumpScheme bump = bumps.get(term.derivative());
            used = bump != null && bump.estimator() == GreekEstimator.FINITE_DIFFERENCE ? bump.estimator() : used;
        }
        sum = definition.withCoefficientErrors(sum, estimates);
        if (!Double.isFinite(sum.value() + sum.error())) {
            throw new NoConvergence(
                    "/greeks", definition.name() + " overflowed on these inputs; leave it out, or try another method");
        }
        return definition.row(sum, used);
    }

    static EstimatedDerivatives of(PricedTrade price, List<PartialDerivative> derivatives, GreekEstimator estimator) {
        BumpedTrades bumpedTrades = new BumpedTrades(price.trade());
        if (!(price.valuation().plan() instanceof MonteCarloPlan plan)) {
            if (estimator.needsPaths() && price.trade().problem().knownMean().isEmpty()) {
                throw new UnsupportedCombination(
                        ESTIMATOR,
                        estimator + " works on whole simulated paths, which this "
                                + price.method().type()
                                + " price has none of; use plain MONTE_CARLO, or FINITE_DIFFERENCE");
            }
            Map<PartialDerivative, BumpScheme> bumps = chooseBumps(
                    price, derivatives, derivative -> BumpScheme.deterministic(price, bumpedTrades, derivative));
            return new EstimatedDerivatives(
                    FiniteDifferenceGreeks.of(price, bumpedTrades, bumps),
                    bumps,
                    GreekEstimator.FINITE_DIFFERENCE,
                    List.of());
        }
        if (estimator.isLikelihoodRatio()) {
            return new EstimatedDerivatives(
                    LikelihoodRatioGreeks.of(price, bumpedTrades, plan, derivatives, estimator),
                    Map.of(),
                    estimator,
                    List.of());
        }
        boolean unstable = plan.hasUnstableLeverage(price.trade().problem());
        PathwiseSmoothness smoothness = new PathwiseSmoothness(bumpedTrades, unstable);
        boolean backwards = estimator.runsBackwards() && !smoothness.atomMayMeetKink();
        Map<PartialDerivative, Estimate> estimates =
                new HashMap<>(backwards ? byAdjoints(price, plan, derivatives, estimator, smoothness) : Map.of());
        List<Warning> warnings = unstable && !estimates.isEmpty() ? List.of(AdjointGreeks.LEVERAGE_HELD) : List.of();
        List<PartialDerivative> repriced = derivatives.stream()
                .filter(each -> !estimates.containsKey(each))
                .toList();

        Map<PartialDerivative, BumpScheme> bumps =
                chooseBumps(price, repriced, derivative -> bump(bumpedTrades, derivative, estimator, smoothness));
        estimates.putAll(RankedPathwiseGreeks.of(
                price,
                plan,
                repriced.stream()
                        .filter(each -> Objects.requireNonNull(bumps.get(each)).estimator() == GreekEstimator.PATHWISE)
                        .toList()));
        bumps.keySet().removeAll(estimates.keySet());
        estimates.putAll(FiniteDifferenceGreeks.of(price, bumpedTrades, bumps));
        bumps.forEach((derivative, bump) -> {
            if (isTheta(derivative)) {
                estimates.computeIfPresent(
                        derivative,
                        (same, theta) -> SimulatedTheta.refined(
                                price,
                                theta,
                                bump.discontinuous(),
                                larger -> FiniteDifferenceGreeks.of(larger, bumpedTrades, Map.of(derivative, bump))
                                        .get(derivative)));
            }
        });
        return new EstimatedDerivatives(
                estimates,
                bumps,
                estimator == GreekEstimator.AUTO || (estimator == GreekEstimator.ADJOINT && !backwards)
                        ? GreekEstimator.PATHWISE
                        : estimator,
                warnings);
    }

    /** AUTO leaves to repricing what adjoints cannot give, or would give with far more noise. */
    private static Map<PartialDerivative, Estimate> byAdjoints(
            PricedTrade price,
            MonteCarloPlan plan,
            List<PartialDerivative> derivatives,
            GreekEstimator estimator,
            PathwiseSmoothness smoothness) {
        boolean demanded = estimator == GreekEstimator.ADJOINT;
        AdjointGreeks.AdjointDerivatives found = AdjointGreeks.of(
                price,
                plan,
                derivatives.stream()
                        .filter(each -> demanded || !smoothness.heavyTailed(each.first()))
                        .toList());
        Map<PartialDerivative, Estimate> estimates = new HashMap<>(found.estimates());
        for (PartialDerivative derivative : derivatives) {
            String obstacle = found.obstacles().get(derivative);
            if (obstacle != null && demanded) {
                throw new UnsupportedCombination(
                        ESTIMATOR,
                        "ADJOINT does not apply: " + obstacle + ". Use AUTO, which takes adjoints wherever they do");
            }
        }
        estimates
                .entrySet()
                .removeIf(each -> isTheta(each.getKey())
                        && !demanded
                        && !smoothness.payoffJumps()
                        && each.getValue().error()
                                > MOST_THETA_SHORTFALL * SimulatedTheta.target(price, each.getValue()));
        estimates.replaceAll((derivative, slope) -> !isTheta(derivative)
                ? slope
                : SimulatedTheta.refined(
                        price,
                        slope,
                        smoothness.payoffJumps(),
                        larger -> AdjointGreeks.of(
                                        larger,
                                        (MonteCarloPlan) Objects.requireNonNull(
                                                larger.valuation().plan()),
                                        List.of(derivative))
                                .estimates()
                                .get(derivative)));
        return estimates;
    }

    private static boolean isTheta(PartialDerivative derivative) {
        return derivative.first().kind() == RiskFactor.RiskFactorKind.TIME;
    }

    private static BumpScheme bump(
            BumpedTrades bumpedTrades,
            PartialDerivative derivative,
            GreekEstimator estimator,
            PathwiseSmoothness smoothness) {
        if (estimator != GreekEstimator.FINITE_DIFFERENCE) {
            Optional<String> obstacle = smoothness.obstacle(derivative);
            Optional<BumpScheme> pathwise =
                    obstacle.isEmpty() ? BumpScheme.pathwise(bumpedTrades, derivative) : Optional.empty();
            if (pathwise.isPresent()) {
                return pathwise.get();
            }
            if (estimator == GreekEstimator.PATHWISE) {
                throw new UnsupportedCombination(
                        ESTIMATOR,
                        "PATHWISE would be biased: "
                                + obstacle.orElse(derivative.first().description() + " is at the edge of its range")
                                + ". Use FINITE_DIFFERENCE, or AUTO");
            }
        }
        return BumpScheme.simulated(bumpedTrades, derivative, smoothness);
    }

    private static Map<PartialDerivative, BumpScheme> chooseBumps(
            PricedTrade price, List<PartialDerivative> derivatives, Function<PartialDerivative, BumpScheme> choice) {
        Map<PartialDerivative, BumpScheme> bumps = new LinkedHashMap<>();
        for (PartialDerivative derivative : derivatives) {
            price.trade().problem().execution().checkpoint();
            bumps.put(derivative, choice.apply(derivative));
        }
        return bumps;
    }
}
