package dev.cordillera.model.variancegamma;

import dev.cordillera.math.GammaQuantile;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.variancegamma.ShotNoisePaths.ShotNoiseStep;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** Draws the upward and downward jumps of each step in order of depth, and so on average the largest first. */
final class ShotNoiseStepper implements Stepper {
    /** Two sources of uniforms for each direction: arrival gaps and jump sizes. */
    static final int SOURCES = 4;
    /** The ranks of random numbers reserved for each step's jumps. Later jumps take the next free rank. */
    private static final int RESERVED_RANKS = 1024;

    private final ShotNoiseStep[] steps;
    private final double[] uniforms = PathRows.create();
    /** Minus the depth of each path's latest jump. */
    private final double[] minusDepth = PathRows.create();

    private final double[] drawn = PathRows.create();
    private final double[] sizes = PathRows.create();
    private final double[] scales = PathRows.create();
    private final int[] jumping = new int[PathRows.SIZE];
    private int spareRank;

    ShotNoiseStepper(ShotNoiseStep[] steps) {
        this.steps = steps;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        spareRank = RESERVED_RANKS * steps.length;
    }

    @Override
    public void advance(int index, Shocks shocks, AssetPaths[] assets) {
        ShotNoiseStep step = steps[index];
        VarianceGammaLaw law = step.jumps().scales();
        addOneDirection(index, 0, -law.downScale(), shocks, assets[0]);
        addOneDirection(index, 2, law.upScale(), shocks, assets[0]);
        PathRows.affine(assets[0].logReturn(), 1, assets[0].logReturn(), step.correction());
    }

    private void addOneDirection(int index, int source, double scale, Shocks shocks, AssetPaths asset) {
        ShotNoiseStep step = steps[index];
        Arrays.fill(minusDepth, 0);
        int jumpingCount = step.depth() > 0 ? PathRows.SIZE : 0;
        for (int k = 0; jumpingCount > 0; k++) {
            int rank = k < RESERVED_RANKS - 1 ? k * steps.length + index : spareRank++;
            shocks.uniforms(source, rank, uniforms);
            Simd.KERNELS.log(uniforms, drawn, PathRows.SIZE);
            PathRows.addScaled(minusDepth, 1 / step.jumps().shape(), drawn);
            jumpingCount = Simd.KERNELS.indicesAbove(minusDepth, -step.depth(), jumping, PathRows.SIZE);
            if (jumpingCount > 0) {
                shocks.uniforms(source + 1, rank, uniforms);
                jump(jumpingCount, scale, asset);
            }
        }
        GammaQuantile rest = step.remainder();
        if (rest != null) {
            // The remainder takes the last reserved rank, as it matters least; or the first, if it is the whole sum.
            shocks.uniforms(source, (step.depth() > 0 ? RESERVED_RANKS - 1 : 0) * steps.length + index, uniforms);
            Simd.KERNELS.inverseNormal(uniforms, sizes, PathRows.SIZE);
            rest.values(sizes, sizes, PathRows.SIZE);
            addRemainder(scale * FastMath.exp(-step.depth()), step.jumps().shape(), asset);
        }
    }

    private void jump(int jumpingCount, double scale, AssetPaths asset) {
        for (int i = 0; i < jumpingCount; i++) {
            sizes[i] = uniforms[jumping[i]];
            scales[i] = minusDepth[jumping[i]];
        }
        Simd.KERNELS.log(sizes, sizes, jumpingCount);
        Simd.KERNELS.exp(scales, scales, jumpingCount);
        double[] logReturn = asset.logReturn();
        double[] variation = asset.variation();
        for (int i = 0; i < jumpingCount; i++) {
            double size = -scale * scales[i] * sizes[i];
            logReturn[jumping[i]] += size;
            variation[jumping[i]] += size * size;
        }
    }

    /** The jumps of a gamma variate of shape a split it so that their squared shares sum, on average, to 1/(1 + a). */
    private void addRemainder(double scale, double shape, AssetPaths asset) {
        double[] sizes = this.sizes;
        double[] variation = asset.variation();
        double weight = scale * scale / (1 + shape);
        PathRows.addScaled(asset.logReturn(), scale, sizes);
        for (int p = 0; p < PathRows.SIZE; p++) {
            variation[p] += weight * sizes[p] * sizes[p];
        }
    }
}
