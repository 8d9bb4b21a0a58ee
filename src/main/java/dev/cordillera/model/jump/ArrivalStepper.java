package dev.cordillera.model.jump;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;

/**
 * Draws every jump, so that returns and quadratic variation have their exact joint law at every step. Arrivals are
 * laid on the clock {@code intensity * (horizon - t)}, where the waits are standard exponentials. A change of intensity
 * then moves the jumps and keeps their sizes, and as time rolls on they keep their dates. The clock is cut into windows,
 * drawn one at a time, which bounds the memory.
 */
final class ArrivalStepper implements Stepper {
    /** Expected jumps in a window. */
    private static final double WINDOW = 8;
    /** A window holds more with a chance below 1e-20. */
    private static final int MOST_JUMPS = 48;

    private final NormalJumps jumps;
    private final TimeGrid grid;
    private final int firstSource;
    private final double compensator;
    /** Row k holds each path's k-th arrival on the clock in the window, negated, so the latest date comes first. */
    private final double[][] arrivals = new double[MOST_JUMPS][];

    private final double[][] sizes = new double[MOST_JUMPS][];
    private final int[] left = new int[Rows.SIZE];
    private final double[] next = Rows.create();
    private final double[] uniforms = Rows.create();
    private final int[] due = new int[Rows.SIZE];
    private int window;

    ArrivalStepper(NormalJumps jumps, TimeGrid grid, int firstSource) {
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
        Rows.affine(logReturn, 1, logReturn, -compensator * grid.length(step));
        double until = clock(step + 1);
        if (window < 0) {
            window = (int) (clock(0) / WINDOW);
            drawWindow(shocks);
        }
        while (until < WINDOW * window) {
            jumpUntil(WINDOW * window, assets[0]);
            window--;
            drawWindow(shocks);
        }
        jumpUntil(until, assets[0]);
    }

    private double clock(int step) {
        return jumps.intensity() * (grid.time(grid.steps()) - grid.time(step));
    }

    private void drawWindow(Shocks shocks) {
        double end = Math.min(WINDOW * (window + 1), clock(0));
        Arrays.fill(left, 0);
        Arrays.fill(next, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < MOST_JUMPS; k++) {
            double[] arrival = row(arrivals, k);
            shocks.uniforms(firstSource, window * MOST_JUMPS + k, uniforms);
            Simd.KERNELS.log(uniforms, arrival, Rows.SIZE);
            if (k == 0) {
                Rows.affine(arrival, 1, arrival, -WINDOW * window);
            } else {
                Rows.add(arrival, arrivals[k - 1], 0);
            }
            int many = Simd.KERNELS.indicesAbove(arrival, -end, due, Rows.SIZE);
            if (many == 0) {
                break;
            }
            for (int i = 0; i < many; i++) {
                left[due[i]] = k + 1;
                next[due[i]] = -arrival[due[i]];
            }
            shocks.uniforms(firstSource + 1, window * MOST_JUMPS + k, uniforms);
            Simd.KERNELS.inverseNormal(uniforms, row(sizes, k), Rows.SIZE);
        }
    }

    private static double[] row(double[][] rows, int k) {
        if (rows[k] == null) {
            rows[k] = Rows.create();
        }
        return rows[k];
    }

    private void jumpUntil(double until, AssetPaths asset) {
        int many = Simd.KERNELS.indicesAbove(next, until, due, Rows.SIZE);
        for (int i = 0; i < many; i++) {
            int p = due[i];
            while (next[p] > until) {
                double size = jumps.mean() + jumps.volatility() * sizes[--left[p]][p];
                asset.logReturn()[p] += size;
                asset.variation()[p] += size * size;
                next[p] = left[p] > 0 ? -arrivals[left[p] - 1][p] : Double.NEGATIVE_INFINITY;
            }
        }
    }
}
