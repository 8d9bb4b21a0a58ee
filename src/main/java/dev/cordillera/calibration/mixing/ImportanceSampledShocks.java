package dev.cordillera.calibration.mixing;

import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.BridgeSchedule.BridgeDraw;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Brownian increments from Sobol points and a Brownian bridge, with importance sampling: the terminal values are drawn
 * with a larger standard deviation and weighted by the likelihood ratio, so that many paths reach the wings of a smile.
 * The weights are bounded, and known only up to a constant.
 */
final class ImportanceSampledShocks implements Shocks {
    private static final int VARIANCE_DRIVER = 1;
    /** Multiplies the terminal standard deviation of the spot's Brownian motion, and of each variance factor's. */
    private static final double[] TERMINAL_DEVIATION_SCALE = {1.4, 1.8, 1.4};

    private final TimeGrid grid;
    private final BridgeSchedule bridge;
    private final Uniforms uniforms;
    private final int firstDriver;
    private final double[][][] levels;
    private final double[][] increments;
    private final double[] weights = PathRows.create();
    private final double[] scratch = PathRows.create();
    private int block;

    /**
     * Creates the shocks.
     *
     * @param withSpot whether the spot's own Brownian motion, driver 0, is needed as well as the variance factor's
     */
    ImportanceSampledShocks(TimeGrid grid, long seed, boolean withSpot, int factors) {
        this.grid = grid;
        this.bridge = new BridgeSchedule(grid, true);
        this.uniforms = new ScrambledSobol(seed);
        this.firstDriver = withSpot ? 0 : VARIANCE_DRIVER;
        this.levels = new double[1 + factors][][];
        Arrays.setAll(levels, driver -> PathRows.create(driver < firstDriver ? 0 : grid.steps() + 1));
        this.increments = PathRows.create(levels.length);
    }

    void start(int index) {
        block = index;
        Arrays.fill(weights, 0);
        for (int driver = firstDriver; driver < levels.length; driver++) {
            for (int step = 0; step < grid.steps(); step++) {
                for (BridgeDraw draw : bridge.drawsBefore(step)) {
                    draw(driver, draw);
                }
            }
        }
        Simd.KERNELS.exp(weights, weights, PathRows.SIZE);
    }

    private void draw(int driver, BridgeDraw draw) {
        double[][] path = levels[driver];
        double[] level = path[draw.middle()];
        double years = grid.time(draw.span().to()) - grid.time(draw.span().from());
        // The factors take the lowest dimensions of each rank, and the spot the last.
        int place = (driver + levels.length - VARIANCE_DRIVER) % levels.length;
        uniforms.fill((levels.length - firstDriver) * draw.rank() + place, block, scratch);
        Simd.KERNELS.inverseNormal(scratch, level, PathRows.SIZE);
        if (draw.drawsTotal()) {
            double width = TERMINAL_DEVIATION_SCALE[driver];
            double logWidth = FastMath.log(width);
            for (int p = 0; p < PathRows.SIZE; p++) {
                weights[p] += logWidth + (1 - width * width) / 2 * level[p] * level[p];
            }
            PathRows.affine(level, width * Math.sqrt(years), level, 0);
        } else {
            PathRows.affine(level, Math.sqrt(years * draw.share() * (1 - draw.share())), level, 0);
            PathRows.addScaled(level, 1 - draw.share(), path[draw.span().from()]);
            PathRows.addScaled(level, draw.share(), path[draw.span().to()]);
        }
    }

    void moveTo(int step) {
        double scale = 1 / Math.sqrt(grid.length(step));
        for (int driver = firstDriver; driver < levels.length; driver++) {
            PathRows.affine(increments[driver], scale, levels[driver][step + 1], 0);
            PathRows.addScaled(increments[driver], -scale, levels[driver][step]);
        }
    }

    double[] weights() {
        return weights;
    }

    @Override
    public double[] spot(int index) {
        return increments[0];
    }

    @Override
    public void uniforms(int source, int rank, double[] out) {
        throw new IllegalStateException("The mixing formula has only Brownian drivers");
    }

    @Override
    public double[] factor(int index) {
        return increments[VARIANCE_DRIVER + index];
    }
}
