package dev.cordillera.risk;

import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.risk.factor.PartialDerivative;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The Greeks of a price.
 *
 * @param rows in the order asked for, and within a Greek by asset
 */
public record Greeks(List<Greek> rows, List<Warning> warnings) {
    public static final Greeks NONE = new Greeks(List.of(), List.of());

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
        EstimatedDerivatives found = EstimatedDerivatives.of(price, derivatives, estimator);
        warnings.addAll(found.warnings());
        return new Greeks(wanted.stream().map(found::row).toList(), warnings);
    }

    /** Derivatives that need not be those of a named Greek, in currency, each by the estimator that AUTO chooses. */
    public static Map<PartialDerivative, Estimate> slopes(PricedTrade price, List<PartialDerivative> derivatives) {
        RepricingBudget.requireLeast(
                price.trade(), RepricingBudget.workPerRepricing(price), derivatives, GreekEstimator.AUTO);
        return EstimatedDerivatives.of(price, derivatives, GreekEstimator.AUTO).estimates();
    }

    private static List<PartialDerivative> derivatives(List<GreekDefinition> rows) {
        return rows.stream()
                .flatMap(row -> row.terms().stream())
                .map(GreekDefinition.WeightedDerivative::derivative)
                .distinct()
                .toList();
    }
}
