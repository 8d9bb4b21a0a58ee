package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.paths.PathRows;

/**
 * The nodes of a table in x, the logarithm of the price over its forward. They are even in {@code x / (|x| + scale)}, which covers every
 * x and needs no logarithm to look up.
 */
record TableNodes(double scale) {
    /** The cells on each side of the money. */
    static final int HALF = 128;

    /** The first node and the last stand for infinity. */
    static final int COUNT = 2 * HALF + 1;

    /** Half the nodes lie within this many deviations of the money. */
    private static final double DEVIATIONS = 4;

    /** Keeps the exponential of the widest cell finite. */
    private static final double MAX_SCALE = 3;

    /** Keeps a position below the last node, whatever the rounding. */
    private static final double SPAN = HALF * (1 - 1e-12);

    static TableNodes at(LocalVolatilitySurface surface, double time) {
        return new TableNodes(Math.min(DEVIATIONS * surface.deviation(time), MAX_SCALE));
    }

    double[] values() {
        double[] nodes = new double[COUNT];
        for (int i = 1; i <= HALF; i++) {
            nodes[HALF + i] = scale * i / Math.max(HALF - i, 0.5);
            nodes[HALF - i] = -nodes[HALF + i];
        }
        return nodes;
    }

    /** Writes each path's index among the nodes, with a fraction between them. */
    void positions(double[] x, double[] out) {
        double width = scale;
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = HALF + SPAN * x[p] / (Math.abs(x[p]) + width);
        }
    }

    /** Multiplies each path's entry by the slope of its position. */
    void timesSlopes(double[] x, double[] entries) {
        double width = scale;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double distance = Math.abs(x[p]) + width;
            entries[p] *= SPAN * width / (distance * distance);
        }
    }
}
