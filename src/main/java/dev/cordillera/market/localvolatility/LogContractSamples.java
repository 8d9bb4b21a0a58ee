package dev.cordillera.market.localvolatility;

import dev.cordillera.failure.Limits;
import dev.cordillera.math.Execution;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** Samples a surface's log contract against the time of its equation, for its {@link TimeChange}. */
record LogContractSamples(LocalVolatilitySurface surface) {
    /** The total variance at the money up to which the log contract is kept in proportion to time. */
    private static final double MAX_SAMPLED_VARIANCE = 16;

    /** The log contract on the grid after each of the equation's steps, and on until no contract could last. */
    NavigableMap<Double, Double> all(Execution execution) {
        MoneynessGrid grid = grid();
        NavigableMap<Double, Double> logContracts = new TreeMap<>(Map.of(0.0, 0.0));
        ObjDoubleConsumer<double[]> sample = sampler(grid, logContracts);
        for (int i = 0; i < surface.expiries(); i++) {
            execution.checkpoint();
            surface.solve(i, surface.fits().get(i).interval(), grid, surface.start(i, grid), sample);
        }
        addAfterLastExpiry(grid, horizon(), logContracts);
        return logContracts;
    }

    /** Adds those after the last expiry, up to a time of the equation. */
    void addAfterLastExpiry(MoneynessGrid grid, double horizon, Map<Double, Double> logContracts) {
        ObjDoubleConsumer<double[]> sample = sampler(grid, logContracts);
        double[] values = surface.start(surface.expiries(), grid);
        for (double from = surface.time(surface.expiries() - 1); from < horizon; from *= 2) {
            values = surface.solve(surface.expiries(), ForwardInterval.of(from, 2 * from), grid, values, sample);
        }
    }

    private static ObjDoubleConsumer<double[]> sampler(MoneynessGrid grid, Map<Double, Double> logContracts) {
        double[] weights = grid.logContractWeights();
        return (values, time) -> logContracts.put(time, MathArrays.linearCombination(values, weights));
    }

    double horizon() {
        double end = surface.time(surface.expiries() - 1);
        return Math.max(
                Math.min(Limits.YEARS, MAX_SAMPLED_VARIANCE * end / surface.varianceAtTheMoney(surface.expiries() - 1)),
                2 * end);
    }

    MoneynessGrid grid() {
        return surface.quoted(0).grid().reaching(MoneynessGrid.reach(FastMath.pow(surface.deviation(horizon()), 2)));
    }
}
