package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.Execution;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Operations on several time series of equal length, stored as a matrix with one series in each row. */
final class SeriesMatrices {
    private SeriesMatrices() {}

    /** Writes {@code matrix} times the first rows of {@code in} to {@code out}. */
    static void multiply(double[][] matrix, double[][] in, double[][] out) {
        for (int i = 0; i < matrix.length; i++) {
            double[] sum = out[i];
            Arrays.fill(sum, 0);
            for (int j = 0; j < matrix[i].length; j++) {
                double weight = matrix[i][j];
                double[] row = in[j];
                for (int p = 0; p < sum.length; p++) {
                    sum[p] += weight * row[p];
                }
            }
        }
    }

    /** The mean product of each row of the first with each row of the second. */
    static double[][] meanProducts(double[][] first, double[][] second) {
        int length = first[0].length;
        double[][] means = new double[first.length][second.length];
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < second.length; j++) {
                means[i][j] = Simd.KERNELS.dot(first[i], second[j], length) / length;
            }
        }
        return means;
    }

    /** Computes one result for each row, in parallel. */
    static <T> List<T> mapRows(int rows, IntFunction<T> work, Execution execution) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(rows);
        execution.forEach(rows, row -> results.set(row, work.apply(row)));
        return IntStream.range(0, rows).mapToObj(results::get).toList();
    }

    static List<ResidualLaw> fitMarginals(double[][] rows, Execution execution) {
        return mapRows(rows.length, row -> ResidualMaximumLikelihood.of(rows[row], execution), execution);
    }

    static List<List<Double>> boxed(double[][] rows) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }
}
