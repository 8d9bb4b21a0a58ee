package dev.cordillera.pricing.montecarlo.error;

import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import dev.cordillera.pricing.montecarlo.sampling.SimulationSettings;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Measures what a surface and a leverage function add to the error. Replicates share both, so their spread cannot show it. Instead, some of
 * the same paths run under each variant of the model.
 *
 * @param samples the statistics of the first n paths under a variant
 */
public record ModelVariants(SimulationSettings settings, BiFunction<PathVariant, Integer, PathStatistics> samples) {
    /** The weighted gap to each variant, by its index; none for a model that has no variants. */
    double[] gaps(int paths, IntFunction<PathStatistics> fitted, Function<PathStatistics, double[]> replicates) {
        if (settings.variants().isEmpty()) {
            return new double[0];
        }
        int compared = settings.variantPaths(paths);
        double base = StatUtils.mean(replicates.apply(fitted.apply(compared)));
        double[] gaps = new double[PathVariant.values().length];
        settings.variants()
                .forEach((variant, weight) -> gaps[variant.index()] = weight == 0
                        ? 0
                        : weight * (StatUtils.mean(replicates.apply(samples.apply(variant, compared))) - base));
        return gaps;
    }

    /** The part of an estimate's error that the quotes leave open in the surface. */
    public static double surfaceError(Estimate estimate) {
        return error(estimate, false);
    }

    /** The part that comes from the leverage function. */
    public static double leverageError(Estimate estimate) {
        return error(estimate, true);
    }

    private static double error(Estimate estimate, boolean ofLeverage) {
        double[] gaps = estimate.variantGaps();
        return Math.sqrt(Arrays.stream(PathVariant.values())
                .filter(variant -> variant.index() < gaps.length && variant.recalibrated() == ofLeverage)
                .mapToDouble(variant -> gaps[variant.index()] * gaps[variant.index()])
                .sum());
    }
}
