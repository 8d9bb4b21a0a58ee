package dev.cordillera.risk;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.risk.adjoint.AdjointGreeks;
import dev.cordillera.risk.difference.BumpScheme;
import dev.cordillera.risk.difference.FiniteDifferenceGreeks;
import dev.cordillera.risk.difference.PathwiseSmoothness;
import dev.cordillera.risk.difference.SimulatedTheta;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import dev.cordillera.risk.score.LikelihoodRatioGreeks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The Greeks of a price.
 *
 * @param rows in the order asked for, and within a Greek by asset
 */
public record Greeks(List<Greek> rows, List<Warning> warnings) {
    public static final Greeks NONE = new Greeks(List.of(), List.of());

    private static final String ESTIMATOR = "/greekEstimator";

    /** The method to price by: AUTO means simulation when the estimator works only on paths. */
    public static MethodSpec method(MethodSpec asked, GreekEstimator estimator) {
        return asked instanceof Auto && estimator.needsPaths() ? MonteCarlo.toTolerance(asked.tolerance()) : asked;
    }

    /**
     * Refuses Greeks that are sure to be over the work limit, before the price is worked out.
     *
     * @param work the least path-steps of the price; 0 if it may not be simulated
     */
    public static void requireAffordable(
            ResolvedTrade trade, double work, List<GreekName> names, GreekEstimator estimator) {
        GreekDefinitions definitions = new GreekDefinitions(trade);
        List<GreekDefinition> rows = names.stream()
                .distinct()
                .flatMap(name -> definitions.beforePricing(name).stream())
                .toList();
        RepricingBudget.requireLeast(trade, work, derivatives(rows), estimator);
    }

    /** Computes the Greeks. A row's figures do not depend on which other Greeks are asked for. */
    public static Greeks of(
            PricedTrade price, List<GreekName> names, GreekEstimator estimator, CalibrationJacobians fits) {
        GreekDefinitions definitions = new GreekDefinitions(price.trade());
        List<GreekDefinition> wanted = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<GreekDefinition> rows = definitions.of(names.get(i), "/greeks/" + i, price, fits);
            if (rows.isEmpty()) {
                warnings.add(new Warning(
                        "NO_SUCH_RISK",
                        names.get(i) + " has no rows, since the value depends on nothing of that kind"));
            }
            wanted.addAll(rows);
        }
        List<PartialDerivative> derivatives = derivatives(wanted);
        RepricingBudget.requireLeast(price.trade(), RepricingBudget.workPerRepricing(price), derivatives, estimator);
        EstimatedDerivatives found = estimate(price, derivatives, estimator);
        return new Greeks(wanted.stream().map(found::row).toList(), warnings);
    }

    /** Derivatives that need not be those of a named Greek, in currency, each by the estimator that AUTO chooses. */
    public static Map<PartialDerivative, Estimate> slopes(PricedTrade price, List<PartialDerivative> derivatives) {
        RepricingBudget.requireLeast(
                price.trade(), RepricingBudget.workPerRepricing(price), derivatives, GreekEstimator.AUTO);
        return estimate(price, derivatives, GreekEstimator.AUTO).estimates();
    }

    private static List<PartialDerivative> derivatives(List<GreekDefinition> rows) {
        return rows.stream()
                .flatMap(row -> row.terms().stream())
                .map(GreekDefinition.WeightedDerivative::derivative)
                .distinct()
                .toList();
    }

    /**
     * Derivatives, and the estimator that gave each.
     *
     * @param otherwise the estimator of the derivatives that have no entry in {@code bumps}
     */
    private record EstimatedDerivatives(
            Map<PartialDerivative, Estimate> estimates,
            Map<PartialDerivative, BumpScheme> bumps,
            GreekEstimator otherwise) {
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
                        "/greeks",
                        definition.name() + " overflowed on these inputs; leave it out, or try another method");
            }
            return definition.row(sum, used);
        }
    }

    private static EstimatedDerivatives estimate(
            PricedTrade price, List<PartialDerivative> derivatives, GreekEstimator estimator) {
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
                    FiniteDifferenceGreeks.of(price, bumpedTrades, bumps), bumps, GreekEstimator.FINITE_DIFFERENCE);
        }
        if (estimator.isLikelihoodRatio()) {
            return new EstimatedDerivatives(
                    LikelihoodRatioGreeks.of(price, bumpedTrades, plan, derivatives, estimator), Map.of(), estimator);
        }
        Map<PartialDerivative, Estimate> estimates =
                new HashMap<>(estimator.runsBackwards() ? byAdjoints(price, plan, derivatives, estimator) : Map.of());
        List<PartialDerivative> repriced = derivatives.stream()
                .filter(each -> !estimates.containsKey(each))
                .toList();
        PathwiseSmoothness smoothness = new PathwiseSmoothness(bumpedTrades);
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
            if (derivative.first().kind() == RiskFactor.RiskFactorKind.TIME) {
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
                estimates, bumps, estimator == GreekEstimator.AUTO ? GreekEstimator.PATHWISE : estimator);
    }

    private static Map<PartialDerivative, Estimate> byAdjoints(
            PricedTrade price, MonteCarloPlan plan, List<PartialDerivative> derivatives, GreekEstimator estimator) {
        AdjointGreeks.AdjointDerivatives found = AdjointGreeks.of(price, plan, derivatives);
        for (PartialDerivative derivative : derivatives) {
            String obstacle = found.obstacles().get(derivative);
            if (obstacle != null && estimator == GreekEstimator.ADJOINT) {
                throw new UnsupportedCombination(
                        ESTIMATOR,
                        "ADJOINT does not apply: " + obstacle + ". Use AUTO, which takes adjoints wherever they do");
            }
            if (derivative.first().kind() == RiskFactor.RiskFactorKind.TIME) {
                found.estimates()
                        .computeIfPresent(
                                derivative,
                                (same, theta) -> SimulatedTheta.refined(
                                        price,
                                        theta,
                                        price.trade().problem().payoff().graph().discontinuous(),
                                        larger -> AdjointGreeks.of(
                                                        larger,
                                                        (MonteCarloPlan) Objects.requireNonNull(larger.valuation()
                                                                .plan()),
                                                        List.of(derivative))
                                                .estimates()
                                                .get(derivative)));
            }
        }
        return found.estimates();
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
