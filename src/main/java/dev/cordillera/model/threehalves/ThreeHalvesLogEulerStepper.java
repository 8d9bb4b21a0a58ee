package dev.cordillera.model.threehalves;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;

/** Euler's scheme for the 3/2 model, on ln v. On v itself the scheme explodes, since the coefficients grow too fast. */
final class ThreeHalvesLogEulerStepper implements Stepper {
    private final ThreeHalvesProcess process;
    private final TimeGrid grid;
    private final double[] logChange = PathRows.create();

    ThreeHalvesLogEulerStepper(ThreeHalvesProcess process, TimeGrid grid) {
        this.process = process;
        this.grid = grid;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        Arrays.fill(assets[0].variance(), process.v0());
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        double[] spotNormals = shocks.spot(0);
        double[] varianceNormals = shocks.factor(0);
        double[] variance = assets[0].variance();
        double[] logReturn = assets[0].logReturn();
        double[] logChange = this.logChange;
        double dt = grid.length(step);
        double rho = process.rho();
        double independent = Math.sqrt(1 - rho * rho);
        double sigma = process.sigma();
        double growth = process.timeChange().growth(grid.time(step), grid.time(step + 1));
        double reversion = process.kappa() + sigma * sigma / 2;
        PathRows.addScaled(assets[0].variation(), dt, variance);
        for (int p = 0; p < PathRows.SIZE; p++) {
            double integrated = variance[p] * dt;
            double root = Math.sqrt(integrated);
            logReturn[p] += root * (rho * varianceNormals[p] + independent * spotNormals[p]) - 0.5 * integrated;
            logChange[p] = growth - reversion * integrated + sigma * root * varianceNormals[p];
        }
        Simd.KERNELS.exp(logChange, logChange, PathRows.SIZE);
        for (int p = 0; p < PathRows.SIZE; p++) {
            variance[p] *= logChange[p];
        }
    }
}
