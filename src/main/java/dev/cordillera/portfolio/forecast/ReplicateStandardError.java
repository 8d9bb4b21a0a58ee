package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.simd.Kernels;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The standard error of a statistic of simulated paths, from its spread over the 16 independent replicates. Path p
 * belongs to replicate {@code p % 16}.
 */
public final class ReplicateStandardError {
    private static final int COUNT = Kernels.LANES;

    private ReplicateStandardError() {}

    public static double of(double[] paths, ToDoubleFunction<double[]> statistic) {
        double[] values = new double[COUNT];
        Arrays.setAll(
                values,
                replicate -> statistic.applyAsDouble(IntStream.iterate(replicate, p -> p < paths.length, p -> p + COUNT)
                        .mapToDouble(p -> paths[p])
                        .toArray()));
        return Math.sqrt(StatUtils.variance(values) / COUNT);
    }
}
