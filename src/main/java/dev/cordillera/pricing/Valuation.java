package dev.cordillera.pricing;

import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pricer's result.
 *
 * @param estimate the mean of the payoff, undiscounted and per unit
 * @param method what ran, with every default resolved
 * @param plan the numerical choices to reuse when repricing; absent if running the resolved method again does as well
 * @param explanation writes the analytics that the calculation produced along with the price
 * @param paths how many paths were simulated in all
 */
public record Valuation(
        Estimate estimate,
        MethodSpec method,
        @Nullable RepricingPlan plan,
        List<Warning> warnings,
        Consumer<Analytics> explanation,
        long paths) {
    public static Valuation of(Estimate estimate, MethodSpec method) {
        return new Valuation(estimate, method, null, List.of(), analytics -> {}, 0);
    }

    public Valuation withPlan(RepricingPlan frozen) {
        return new Valuation(estimate, method, frozen, warnings, explanation, paths);
    }

    public Valuation withWarning(Warning warning) {
        List<Warning> more =
                Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new Valuation(estimate, method, plan, more, explanation, paths);
    }

    public Valuation withAnalytics(Consumer<Analytics> figures) {
        return new Valuation(estimate, method, plan, warnings, explanation.andThen(figures), paths);
    }
}
