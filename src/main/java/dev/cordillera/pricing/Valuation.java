package dev.cordillera.pricing;

import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pricer's result.
 *
 * @param estimate the mean of the payoff, undiscounted and per unit
 * @param method what ran, with every default resolved
 * @param plan the numerical choices to reuse when repricing; absent if running the resolved method again does as well
 * @param figures what the calculation found along with the price; worked out only when asked for
 * @param paths how many paths were simulated in all
 */
public record Valuation(
        Estimate estimate,
        MethodSpec method,
        @Nullable RepricingPlan plan,
        List<Warning> warnings,
        Supplier<PricerFigures> figures,
        long paths) {
    public static Valuation of(Estimate estimate, MethodSpec method) {
        return new Valuation(estimate, method, null, List.of(), () -> PricerFigures.NONE, 0);
    }

    public Valuation withPlan(RepricingPlan frozen) {
        return new Valuation(estimate, method, frozen, warnings, figures, paths);
    }

    public Valuation withWarning(Warning warning) {
        List<Warning> more =
                Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new Valuation(estimate, method, plan, more, figures, paths);
    }

    public Valuation withFigures(Supplier<PricerFigures> found) {
        return new Valuation(estimate, method, plan, warnings, found, paths);
    }
}
