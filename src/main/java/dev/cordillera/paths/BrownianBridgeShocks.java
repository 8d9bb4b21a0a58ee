package dev.cordillera.paths;

import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.BridgeSchedule.BridgeDraw;
import java.util.Arrays;
import java.util.List;

/**
 * Builds each driver by a Brownian bridge. A draw of rank k for source s takes dimension {@code k * sources + s}, so
 * the draws that matter most get the lowest Sobol dimensions.
 *
 * <p>Total increments are held as standard normals. Splitting a total Z at a fraction w of its time is then a rotation
 * with a new normal Y: the earlier part is {@code sqrt(w) Z + sqrt(1 - w) Y}, and the later part
 * {@code sqrt(1 - w) Z - sqrt(w) Y}.
 */
public final class BrownianBridgeShocks implements ShockGenerator {
    /** Bounds the nested splits: those between periods, those within a period, and those of a halved step. */
    private static final int STACK_DEPTH = 48;

    private final Uniforms uniforms;
    private final BridgeSchedule[] bridges;
    private final int spotDrivers;
    private final int sources;
    private final double[][][] stacks;
    private final int[] tops;
    private final double[] scratch = PathRows.create();
    private int block;

    /**
     * Creates the shocks.
     *
     * @param bridges one for each Brownian driver
     */
    public BrownianBridgeShocks(Uniforms uniforms, BridgeSchedule[] bridges, int spotDrivers, int uniformSources) {
        this.spotDrivers = spotDrivers;
        this.uniforms = uniforms;
        this.bridges = bridges;
        this.sources = bridges.length + uniformSources;
        this.stacks = new double[bridges.length][STACK_DEPTH][];
        this.tops = new int[bridges.length];
    }

    /** Factors are bridged over the whole grid. Spots are too when levels matter, and otherwise period by period. */
    public static BridgeSchedule[] bridges(TimeGrid grid, int spotDrivers, int factorDrivers) {
        Timeline.PathFeature focus = grid.timeline().focus();
        boolean levels = focus == Timeline.PathFeature.LEVELS || focus == Timeline.PathFeature.WEIGHTED_VARIATION;
        BridgeSchedule spots = new BridgeSchedule(grid, levels);
        BridgeSchedule factors = levels || factorDrivers == 0 ? spots : new BridgeSchedule(grid, true);
        BridgeSchedule[] bridges = new BridgeSchedule[spotDrivers + factorDrivers];
        Arrays.setAll(bridges, driver -> driver < spotDrivers ? spots : factors);
        return bridges;
    }

    @Override
    public void startBlock(int index) {
        block = index;
        Arrays.fill(tops, 0);
    }

    @Override
    public void advance(int step) {
        for (int driver = 0; driver < bridges.length; driver++) {
            // The last step's row is used up; under it lies the total of the span that starts here, if any does.
            tops[driver]--;
            List<BridgeDraw> draws = bridges[driver].drawsBefore(step);
            for (int i = 0; i < draws.size(); i++) {
                draw(driver, draws.get(i));
            }
        }
    }

    private void draw(int driver, BridgeDraw draw) {
        double[][] stack = stacks[driver];
        int top = ++tops[driver];
        if (stack[top] == null) {
            stack[top] = PathRows.create();
        }
        uniforms.fill(draw.rank() * sources + driver, block, scratch);
        Simd.KERNELS.inverseNormal(scratch, stack[top], PathRows.SIZE);
        if (!draw.drawsTotal()) {
            rotate(stack[top - 1], stack[top], Math.sqrt(draw.share()), Math.sqrt(1 - draw.share()));
        }
    }

    /** Leaves the later part in place of the total, and the earlier in place of the new normal. */
    private static void rotate(double[] total, double[] fresh, double cos, double sin) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double z = total[p];
            double y = fresh[p];
            fresh[p] = cos * z + sin * y;
            total[p] = sin * z - cos * y;
        }
    }

    @Override
    public int spotDrivers() {
        return spotDrivers;
    }

    @Override
    public double[] brownian(int driver) {
        return stacks[driver][tops[driver]];
    }

    @Override
    public void uniforms(int source, int rank, double[] out) {
        uniforms.fill(rank * sources + bridges.length + source, block, out);
    }
}
