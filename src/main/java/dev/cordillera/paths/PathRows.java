package dev.cordillera.paths;

/**
 * Arithmetic on rows: arrays with one entry per path of a block. The loops are short and free of branches, so that the
 * compiler vectorises them.
 */
public final class PathRows {
    /** Paths in a block. */
    public static final int SIZE = 512;

    /** The slope of a branch-free step function: any positive difference of ordinary numbers, times this, exceeds 1. */
    public static final double STEP_SLOPE = 1e300;

    private PathRows() {}

    public static double[] create() {
        return new double[SIZE];
    }

    public static double[][] create(int rows) {
        return new double[rows][SIZE];
    }

    /** 1 where x is positive, otherwise 0, without a branch. */
    public static double positive(double x) {
        return Math.min(1, Math.max(0, x * STEP_SLOPE));
    }

    /** Adds {@code x + constant} to the total. */
    public static void add(double[] total, double[] x, double constant) {
        for (int p = 0; p < SIZE; p++) {
            total[p] += x[p] + constant;
        }
    }

    /** Adds {@code weight * x} to the total. */
    public static void addScaled(double[] total, double weight, double[] x) {
        for (int p = 0; p < SIZE; p++) {
            total[p] += weight * x[p];
        }
    }

    /** Writes {@code slope * x + constant}. */
    public static void affine(double[] out, double slope, double[] x, double constant) {
        for (int p = 0; p < SIZE; p++) {
            out[p] = slope * x[p] + constant;
        }
    }

    /** Writes x held between two bounds, which may be infinite. */
    public static void clamp(double[] out, double[] x, double floor, double cap) {
        for (int p = 0; p < SIZE; p++) {
            out[p] = Math.min(Math.max(x[p], floor), cap);
        }
    }

    /** Writes the product of two rows. */
    public static void multiply(double[] out, double[] first, double[] second) {
        for (int p = 0; p < SIZE; p++) {
            out[p] = first[p] * second[p];
        }
    }

    /** Adds the product of two rows to the total. */
    public static void addProduct(double[] total, double[] first, double[] second) {
        for (int p = 0; p < SIZE; p++) {
            total[p] += first[p] * second[p];
        }
    }

    /** Writes {@code a x + b y}. */
    public static void combine(double[] out, double a, double[] x, double b, double[] y) {
        for (int p = 0; p < SIZE; p++) {
            out[p] = a * x[p] + b * y[p];
        }
    }

    /** Writes the quotient of two rows. */
    public static void divide(double[] out, double[] dividend, double[] divisor) {
        for (int p = 0; p < SIZE; p++) {
            out[p] = dividend[p] / divisor[p];
        }
    }

    public static void sqrt(double[] out, double[] x) {
        for (int p = 0; p < SIZE; p++) {
            out[p] = Math.sqrt(x[p]);
        }
    }

    public static void copy(double[] out, double[] x) {
        System.arraycopy(x, 0, out, 0, SIZE);
    }
}
