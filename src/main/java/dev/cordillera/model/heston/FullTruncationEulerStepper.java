package dev.cordillera.model.heston;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;

/** Euler's scheme with full truncation: the variance may go negative, and counts as zero while it is. */
final class FullTruncationEulerStepper implements Stepper {
    private final HestonProcess process;
    private final TimeGrid grid;
    private final double[] untruncatedVariance = PathRows.create();

    FullTruncationEulerStepper(HestonProcess process, TimeGrid grid) {
        this.process = process;
        this.grid = grid;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        Arrays.fill(untruncatedVariance, process.v0());
        Arrays.fill(assets[0].variance(), process.v0());
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        double[] spotNormals = shocks.spot(0);
        double[] varianceNormals = shocks.factor(0);
        double[] variance = assets[0].variance();
        double[] logReturn = assets[0].logReturn();
        double dt = grid.length(step);
        double rho = process.rho();
        double independent = Math.sqrt(1 - rho * rho);
        double sigma = process.sigma();
        double reversion = process.kappa() * dt;
        double theta = process.theta().at(grid.time(step));
        PathRows.addScaled(assets[0].variation(), dt, variance);
        for (int p = 0; p < PathRows.SIZE; p++) {
            double integrated = variance[p] * dt;
            logReturn[p] += Math.sqrt(integrated) * (rho * varianceNormals[p] + independent * spotNormals[p])
                    - 0.5 * integrated;
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            untruncatedVariance[p] +=
                    reversion * (theta - variance[p]) + sigma * Math.sqrt(variance[p] * dt) * varianceNormals[p];
        }
        PathRows.clamp(variance, untruncatedVariance, 0, Double.POSITIVE_INFINITY);
    }
}
