package dev.cordillera.risk;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.SimulatedPlan;
import dev.cordillera.pricing.engine.Holding;
import dev.cordillera.pricing.engine.Price;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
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
            Holding holding, double work, List<GreekName> names, GreekEstimator estimator) {
        Sensitivities sensitivities = new Sensitivities(holding);
        List<Sensitivity> rows = names.stream()
                .distinct()
                .flatMap(name -> sensitivities.beforePricing(name).stream())
                .toList();
        RiskWork.requireLeast(holding, work, derivatives(rows), estimator);
    }

    /** Computes the Greeks. A row's figures do not depend on which other Greeks are asked for. */
    public static Greeks of(Price price, List<GreekName> names, GreekEstimator estimator, FitSlopes fits) {
        Sensitivities sensitivities = new Sensitivities(price.holding());
        List<Sensitivity> wanted = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            List<Sensitivity> rows = sensitivities.of(names.get(i), "/greeks/" + i, price, fits);
            if (rows.isEmpty()) {
                warnings.add(new Warning(
                        "NO_SUCH_RISK",
                        names.get(i) + " has no rows, since the value depends on nothing of that kind"));
            }
            wanted.addAll(rows);
        }
        List<Derivative> derivatives = derivatives(wanted);
        RiskWork.requireLeast(price.holding(), RiskWork.ofRepricing(price), derivatives, estimator);
        Found found = estimate(price, derivatives, estimator);
        return new Greeks(wanted.stream().map(found::row).toList(), warnings);
    }

    private static List<Derivative> derivatives(List<Sensitivity> rows) {
        return rows.stream()
                .flatMap(row -> row.terms().stream())
                .map(Sensitivity.Term::derivative)
                .distinct()
                .toList();
    }

    /**
     * Derivatives, and the estimator that gave each.
     *
     * @param otherwise the estimator of the derivatives that have no entry in {@code bumps}
     */
    private record Found(Map<Derivative, Estimate> estimates, Map<Derivative, Bump> bumps, GreekEstimator otherwise) {
        /** A sum of terms is pathwise only if they all are. */
        Greek row(Sensitivity sensitivity) {
            Estimate sum = Estimate.known(0);
            GreekEstimator used = otherwise;
            for (Sensitivity.Term term : sensitivity.terms()) {
                sum = sum.plus(term.multiple(), Objects.requireNonNull(estimates.get(term.derivative())));
                Bump bump = bumps.get(term.derivative());
                used = bump != null && bump.estimator() == GreekEstimator.FINITE_DIFFERENCE ? bump.estimator() : used;
            }
            sum = sensitivity.withErrorsOfMultiples(sum, estimates);
            if (!Double.isFinite(sum.value() + sum.error())) {
                throw new NoConvergence(
                        "/greeks",
                        sensitivity.name() + " overflowed on these inputs; leave it out, or try another method");
            }
            return sensitivity.row(sum, used);
        }
    }

    private static Found estimate(Price price, List<Derivative> derivatives, GreekEstimator estimator) {
        Holdings holdings = new Holdings(price.holding());
        if (!(price.valuation().plan() instanceof SimulatedPlan plan)) {
            if (estimator.needsPaths()
                    && price.holding().problem().payoff().known().isEmpty()) {
                throw new UnsupportedCombination(
                        ESTIMATOR,
                        estimator + " works on whole simulated paths, which this "
                                + price.method().type()
                                + " price has none of; use plain MONTE_CARLO, or FINITE_DIFFERENCE");
            }
            Map<Derivative, Bump> bumps =
                    chooseBumps(price, derivatives, derivative -> Bump.deterministic(price, holdings, derivative));
            return new Found(Differences.of(price, holdings, bumps), bumps, GreekEstimator.FINITE_DIFFERENCE);
        }
        if (estimator.scoresPaths()) {
            return new Found(LikelihoodRatios.of(price, holdings, plan, derivatives, estimator), Map.of(), estimator);
        }
        Smoothness smoothness = new Smoothness(holdings);
        Map<Derivative, Bump> bumps =
                chooseBumps(price, derivatives, derivative -> bump(holdings, derivative, estimator, smoothness));
        Map<Derivative, Estimate> estimates = new HashMap<>(RankedDerivatives.of(
                price,
                plan,
                derivatives.stream()
                        .filter(each -> Objects.requireNonNull(bumps.get(each)).estimator() == GreekEstimator.PATHWISE)
                        .toList()));
        bumps.keySet().removeAll(estimates.keySet());
        estimates.putAll(Differences.of(price, holdings, bumps));
        bumps.forEach((derivative, bump) -> {
            if (derivative.first().kind() == Axis.Kind.TIME) {
                estimates.computeIfPresent(
                        derivative, (same, theta) -> SimulatedTheta.refined(price, holdings, derivative, bump, theta));
            }
        });
        return new Found(estimates, bumps, estimator == GreekEstimator.AUTO ? GreekEstimator.PATHWISE : estimator);
    }

    private static Bump bump(
            Holdings holdings, Derivative derivative, GreekEstimator estimator, Smoothness smoothness) {
        if (estimator != GreekEstimator.FINITE_DIFFERENCE) {
            Optional<String> obstacle = smoothness.obstacle(derivative);
            Optional<Bump> pathwise = obstacle.isEmpty() ? Bump.pathwise(holdings, derivative) : Optional.empty();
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
        return Bump.simulated(holdings, derivative, smoothness);
    }

    private static Map<Derivative, Bump> chooseBumps(
            Price price, List<Derivative> derivatives, Function<Derivative, Bump> choice) {
        Map<Derivative, Bump> bumps = new LinkedHashMap<>();
        for (Derivative derivative : derivatives) {
            price.holding().problem().execution().checkpoint();
            bumps.put(derivative, choice.apply(derivative));
        }
        return bumps;
    }
}
