package dev.cordillera.portfolio;

import dev.cordillera.math.simd.Simd;
import java.util.Arrays;

/** The cash flow of each variance swap in each of a set of equally likely scenarios. */
final class CashFlowScenarios {
    /** The low 20 bits of a sort key hold the scenario's index, which limits the scenarios to 2^20. */
    private static final long SCENARIO_INDEX_MASK = (1 << 20) - 1;

    private final double[][] byAsset;

    /** Takes a row of cash flows for each asset, without copying. */
    CashFlowScenarios(double[][] byAsset) {
        this.byAsset = byAsset;
    }

    int count() {
        return byAsset[0].length;
    }

    /** The largest root mean square of any one swap's cash flow. */
    double scale() {
        return Arrays.stream(byAsset)
                .mapToDouble(row -> Math.sqrt(Simd.KERNELS.dot(row, row, row.length) / row.length))
                .max()
                .orElseThrow();
    }

    /** A portfolio's cash flow in each scenario. */
    double[] cashFlows(double[] weights) {
        double[] sums = new double[count()];
        for (int i = 0; i < byAsset.length; i++) {
            double weight = weights[i];
            double[] row = byAsset[i];
            for (int s = 0; s < sums.length; s++) {
                sums[s] += weight * row[s];
            }
        }
        return sums;
    }

    /**
     * Each swap's mean cash flow when the scenarios, from the portfolio's worst to its best, have these probabilities.
     * It is a supergradient of the distorted expectation. Cash flows that agree to ten digits rank as ties.
     */
    double[] distortedMeans(double[] weights, double[] probabilitiesByRank) {
        double[] flows = cashFlows(weights);
        long[] keys = new long[flows.length];
        for (int s = 0; s < keys.length; s++) {
            long bits = Double.doubleToRawLongBits(flows[s]);
            long ordered = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
            keys[s] = (ordered & ~SCENARIO_INDEX_MASK) | s;
        }
        Arrays.sort(keys);
        double[] probabilities = new double[keys.length];
        for (int rank = 0; rank < keys.length; rank++) {
            probabilities[(int) (keys[rank] & SCENARIO_INDEX_MASK)] = probabilitiesByRank[rank];
        }
        return Arrays.stream(byAsset)
                .mapToDouble(row -> Simd.KERNELS.dot(row, probabilities, row.length))
                .toArray();
    }
}
