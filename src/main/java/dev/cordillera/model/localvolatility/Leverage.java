package dev.cordillera.model.localvolatility;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * A leverage function, held as the mean of the variance given the price: the squared leverage is local variance over that mean. Its rows
 * are even in the square root of time, and each is on the {@link TableNodes} of its own time. It belongs to no trade or pricing grid.
 *
 * @param logMeans by row and then node
 * @param misses at each row, the root mean square by which the particles missed the surface's volatilities when last checked
 */
@SuppressWarnings("ArrayRecordComponent")
record Leverage(double horizon, double[][] logMeans, double[] misses) {
    /** The nodes on each side of the money that most particles lie within: about two deviations. */
    private static final int CENTRAL_NODES = 40;

    double time(int row) {
        double root = (double) row / (logMeans.length - 1);
        return horizon * root * root;
    }

    double position(double time) {
        return Math.sqrt(time / horizon) * (logMeans.length - 1);
    }

    /** The mean of the variance at each node, at a time between two rows. */
    double[] means(double time) {
        return means(time, rowBefore(time));
    }

    int rowBefore(double time) {
        return Math.min((int) position(time), logMeans.length - 2);
    }

    /** The same from the line through one row and the next, which a calibration extends half a step beyond them. Row -1 is the first. */
    double[] means(double time, int row) {
        double share = row < 0 ? 1 : position(time) - row;
        double[] earlier = logMeans[Math.max(row, 0)];
        double[] later = logMeans[row + 1];
        double[] means = new double[TableNodes.COUNT];
        Arrays.setAll(means, i -> FastMath.exp(earlier[i] + share * (later[i] - earlier[i])));
        return means;
    }

    /** The largest miss up to a time. */
    double miss(double time) {
        return Arrays.stream(misses, 0, Math.min((int) Math.ceil(position(time)) + 1, misses.length))
                .max()
                .orElseThrow();
    }

    /** The largest gap to another function's logarithms near the money, up to a time. */
    double largestGap(Leverage other, double time) {
        return IntStream.range(0, Math.min(rowBefore(time) + 2, logMeans.length))
                .boxed()
                .flatMapToDouble(
                        row -> IntStream.rangeClosed(TableNodes.HALF - CENTRAL_NODES, TableNodes.HALF + CENTRAL_NODES)
                                .mapToDouble(node -> Math.abs(logMeans[row][node] - other.logMeans[row][node])))
                .max()
                .orElseThrow();
    }
}
