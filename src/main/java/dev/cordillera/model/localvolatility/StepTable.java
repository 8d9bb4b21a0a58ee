package dev.cordillera.model.localvolatility;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.PathRows;

/**
 * The coefficients of one time step against the price, two or three to a node.
 *
 * @param entries by node and then coefficient
 */
@SuppressWarnings("ArrayRecordComponent")
record StepTable(TableNodes nodes, double[] entries) {
    /**
     * Takes columns whose first and last entries are not set. A straight line between nodes lies above a convex function, so each entry
     * is lowered by the mean of that gap, but by no more than half its size.
     */
    static StepTable of(TableNodes nodes, double[]... columns) {
        double[] entries = new double[columns.length * TableNodes.COUNT];

        for (int c = 0; c < columns.length; c++) {
            double[] column = columns[c];
            for (int node = 0; node < TableNodes.COUNT; node++) {
                int i = inner(node);
                double gap = gap(column, i);
                double most = Math.abs(column[i]) / 2;
                entries[node * columns.length + c] = column[i] - Math.min(Math.max(gap, -most), most);
            }
        }
        return new StepTable(nodes, entries);
    }

    /** Reads a table of two columns at each path's x. */
    void read(double[] x, double[] first, double[] second) {
        nodes.positions(x, first);
        double[] table = entries;
        for (int p = 0; p < PathRows.SIZE; p++) {
            int node = (int) first[p];
            double share = first[p] - node;
            int at = 2 * node;
            first[p] = table[at] + share * (table[at + 2] - table[at]);
            second[p] = table[at + 1] + share * (table[at + 3] - table[at + 1]);
        }
    }

    /** Reads a table of three columns. */
    void read(double[] x, double[] first, double[] second, double[] third) {
        nodes.positions(x, first);
        double[] table = entries;
        for (int p = 0; p < PathRows.SIZE; p++) {
            int node = (int) first[p];
            double share = first[p] - node;
            int at = 3 * node;
            first[p] = table[at] + share * (table[at + 3] - table[at]);
            second[p] = table[at + 1] + share * (table[at + 4] - table[at + 1]);
            third[p] = table[at + 2] + share * (table[at + 5] - table[at + 2]);
        }
    }

    /**
     * Takes back one column of {@link #read}.
     *
     * @param cells the node below each path
     * @param shares how far each path is towards the next
     * @param onEntries is added to, by node, then replicate, and then column
     * @param onPositions is added to
     */
    void reverseRead(
            int column, int[] cells, double[] shares, double[] onColumn, float[] onEntries, double[] onPositions) {
        double[] table = entries;
        int columns = table.length / TableNodes.COUNT;
        int lanes = CoefficientGradient.LANES;
        for (int p = 0; p < PathRows.SIZE; p++) {
            int at = columns * cells[p] + column;
            onPositions[p] += onColumn[p] * (table[at + columns] - table[at]);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            int at = columns * (lanes * cells[p] + (p & (lanes - 1))) + column;
            double upper = shares[p] * onColumn[p];
            onEntries[at] += (float) (onColumn[p] - upper);
            onEntries[at + columns * lanes] += (float) upper;
        }
    }

    /** Takes back {@link #of}, and returns the adjoints of one column, by node and then replicate. */
    static double[] reverseOf(double[][] columns, int c, float[] onEntries) {
        int lanes = CoefficientGradient.LANES;
        double[] column = columns[c];
        double[] onColumn = new double[lanes * TableNodes.COUNT];
        for (int node = 0; node < TableNodes.COUNT; node++) {
            int i = inner(node);
            double gap = gap(column, i);
            boolean bounded = Math.abs(gap) > Math.abs(column[i]) / 2;
            double neighbours = bounded || i == 1 || i == TableNodes.COUNT - 2 ? 0 : -1.0 / 12;
            double own = bounded ? 1 - Math.signum(gap * column[i]) / 2 : 1 - 2 * neighbours;
            for (int lane = 0; lane < lanes; lane++) {
                double adjoint = onEntries[columns.length * (lanes * node + lane) + c];
                onColumn[lanes * (i - 1) + lane] += neighbours * adjoint;
                onColumn[lanes * i + lane] += own * adjoint;
                onColumn[lanes * (i + 1) + lane] += neighbours * adjoint;
            }
        }
        return onColumn;
    }

    private static int inner(int node) {
        return Math.min(Math.max(node, 1), TableNodes.COUNT - 2);
    }

    private static double gap(double[] column, int i) {
        return i > 1 && i < TableNodes.COUNT - 2 ? (column[i - 1] - 2 * column[i] + column[i + 1]) / 12 : 0;
    }
}
