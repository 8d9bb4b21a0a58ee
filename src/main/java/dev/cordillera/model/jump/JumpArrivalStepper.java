package dev.cordillera.model.jump;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;

/**
 * Draws every jump, so that returns and quadratic variation have their exact joint law at every step. Arrivals are
 * drawn in the changed time {@code intensity * (horizon - t)}, where the gaps are standard exponentials. A bump of the
 * intensity then moves the jumps' dates and keeps their sizes, and a roll of the valuation date keeps their dates. The
 * changed time is cut into windows, drawn one at a time, which bounds the memory.
 */
final class JumpArrivalStepper implements Stepper {
    /** Expected jumps in a window. */
    private static final double WINDOW_LENGTH = 8;
    /** A window holds more with a chance below 1e-20. */
    private static final int MAX_JUMPS_PER_WINDOW = 48;

    private final NormalJumps jumps;
    private final TimeGrid grid;
    private final int firstSource;
    private final double compensator;
    /** Row k holds each path's k-th arrival on the clock in the window, negated, so the latest date comes first. */
    private final double[][] arrivals = new double[MAX_JUMPS_PER_WINDOW][];

    private final double[][] sizes = new double[MAX_JUMPS_PER_WINDOW][];
    private final int[] jumpsLeft = new int[PathRows.SIZE];
    private final double[] nextArrival = PathRows.create();
    private final double[] uniforms = PathRows.create();
    private final int[] jumpingPaths = new int[PathRows.SIZE];
    private int window;

    JumpArrivalStepper(NormalJumps jumps, TimeGrid grid, int firstSource) {
        this.jumps = jumps;
        this.grid = grid;
        this.firstSource = firstSource;
        this.compensator = jumps.compensator();
    }

    @Override
    public void reset(AssetPaths[] assets) {
        window = -1;
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        double[] logReturn = assets[0].logReturn();
        PathRows.affine(logReturn, 1, logReturn, -compensator * grid.length(step));
        double until = clock(step + 1);
        if (window < 0) {
            window = (int) (clock(0) / WINDOW_LENGTH);
            drawWindow(shocks);
        }
        while (until < WINDOW_LENGTH * window) {
            jumpUntil(WINDOW_LENGTH * window, assets[0]);
            window--;
            drawWindow(shocks);
        }
        jumpUntil(until, assets[0]);
    }

    private double clock(int step) {
        return jumps.intensity() * (grid.time(grid.steps()) - grid.time(step));
    }

    private void drawWindow(Shocks shocks) {
        double end = Math.min(WINDOW_LENGTH * (window + 1), clock(0));
        Arrays.fill(jumpsLeft, 0);
        Arrays.fill(nextArrival, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < MAX_JUMPS_PER_WINDOW; k++) {
            double[] arrival = row(arrivals, k);
            shocks.uniforms(firstSource, window * MAX_JUMPS_PER_WINDOW + k, uniforms);
            Simd.KERNELS.log(uniforms, arrival, PathRows.SIZE);
            if (k == 0) {
                PathRows.affine(arrival, 1, arrival, -WINDOW_LENGTH * window);
            } else {
                PathRows.add(arrival, arrivals[k - 1], 0);
            }
            int jumpingCount = Simd.KERNELS.indicesAbove(arrival, -end, jumpingPaths, PathRows.SIZE);
            if (jumpingCount == 0) {
                break;
            }
            for (int i = 0; i < jumpingCount; i++) {
                jumpsLeft[jumpingPaths[i]] = k + 1;
                nextArrival[jumpingPaths[i]] = -arrival[jumpingPaths[i]];
            }
            shocks.uniforms(firstSource + 1, window * MAX_JUMPS_PER_WINDOW + k, uniforms);
            Simd.KERNELS.inverseNormal(uniforms, row(sizes, k), PathRows.SIZE);
        }
    }

    private static double[] row(double[][] rows, int k) {
        if (rows[k] == null) {
            rows[k] = PathRows.create();
        }
        return rows[k];
    }

    private void jumpUntil(double until, AssetPaths asset) {
        int jumpingCount = Simd.KERNELS.indicesAbove(nextArrival, until, jumpingPaths, PathRows.SIZE);
        for (int i = 0; i < jumpingCount; i++) {
            int p = jumpingPaths[i];
            while (nextArrival[p] > until) {
                double size = jumps.mean() + jumps.volatility() * sizes[--jumpsLeft[p]][p];
                asset.logReturn()[p] += size;
                asset.variation()[p] += size * size;
                nextArrival[p] = jumpsLeft[p] > 0 ? -arrivals[jumpsLeft[p] - 1][p] : Double.NEGATIVE_INFINITY;
            }
        }
    }
}
