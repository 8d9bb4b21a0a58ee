package dev.cordillera.model.jump;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;

/** Draws each period's number of jumps by inverting its distribution, and then their sum, which is one normal. */
final class JumpCountStepper implements Stepper {
    private final NormalJumps jumps;
    private final TimeGrid grid;
    private final int firstSource;
    private final double compensator;
    private final PoissonQuantile counts;
    private final double[] uniforms = PathRows.create();
    private final double[] drawn = PathRows.create();
    private final double[] normals = PathRows.create();
    private final int[] jumping = new int[PathRows.SIZE];

    JumpCountStepper(NormalJumps jumps, TimeGrid grid, int firstSource) {
        this.jumps = jumps;
        this.grid = grid;
        this.firstSource = firstSource;
        this.compensator = jumps.compensator();
        this.counts = new PoissonQuantile(jumps.intensity() * grid.timeline().horizon());
    }

    @Override
    public void reset(AssetPaths[] assets) {}

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        if (!grid.endsPeriod(step)) {
            return;
        }
        int period = grid.period(step);
        double[] years = grid.timeline().years();
        double length = years[period] - (period == 0 ? 0 : years[period - 1]);
        double[] logReturn = assets[0].logReturn();
        PathRows.affine(logReturn, 1, logReturn, -compensator * length);

        counts.tabulate(jumps.intensity() * length);
        shocks.uniforms(firstSource, period, uniforms);
        int jumpingCount = Simd.KERNELS.indicesAbove(uniforms, counts.probabilityOfZero(), jumping, PathRows.SIZE);
        if (jumpingCount == 0) {
            return;
        }
        shocks.uniforms(firstSource + 1, period, normals);
        for (int i = 0; i < jumpingCount; i++) {
            drawn[i] = normals[jumping[i]];
        }
        Simd.KERNELS.inverseNormal(drawn, normals, jumpingCount);
        for (int i = 0; i < jumpingCount; i++) {
            int count = counts.at(uniforms[jumping[i]]);
            logReturn[jumping[i]] += count * jumps.mean() + jumps.volatility() * Math.sqrt(count) * normals[i];
        }
    }
}
