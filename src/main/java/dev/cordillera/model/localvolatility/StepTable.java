package dev.cordillera.model.localvolatility;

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
        int last = TableNodes.COUNT - 2;
        for (int c = 0; c < columns.length; c++) {
            double[] column = columns[c];
            for (int node = 0; node < TableNodes.COUNT; node++) {
                int i = Math.min(Math.max(node, 1), last);
                double gap = i > 1 && i < last ? (column[i - 1] - 2 * column[i] + column[i + 1]) / 12 : 0;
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
}
