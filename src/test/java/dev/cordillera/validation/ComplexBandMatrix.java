package dev.cordillera.validation;

/** A complex band matrix, factored in place by Gaussian elimination without pivoting. Hipparchus has only dense ones. */
final class ComplexBandMatrix {
    private final int size;
    private final int halfWidth;

    /** Row i holds column j at {@code j - i + halfWidth}. Once factored, the diagonal holds the pivots' reciprocals. */
    private final double[][] real;

    private final double[][] imaginary;

    ComplexBandMatrix(int size, int halfWidth) {
        this.size = size;
        this.halfWidth = halfWidth;
        this.real = new double[size][2 * halfWidth + 1];
        this.imaginary = new double[size][2 * halfWidth + 1];
    }

    void add(int row, int column, double re, double im) {
        real[row][column - row + halfWidth] += re;
        imaginary[row][column - row + halfWidth] += im;
    }

    void factor() {
        for (int pivot = 0; pivot < size; pivot++) {
            double[] pivotRe = real[pivot];
            double[] pivotIm = imaginary[pivot];
            double norm = pivotRe[halfWidth] * pivotRe[halfWidth] + pivotIm[halfWidth] * pivotIm[halfWidth];
            pivotRe[halfWidth] /= norm;
            pivotIm[halfWidth] /= -norm;
            for (int below = 1; below <= halfWidth && pivot + below < size; below++) {
                double[] rowRe = real[pivot + below];
                double[] rowIm = imaginary[pivot + below];
                int at = halfWidth - below;
                double re = rowRe[at] * pivotRe[halfWidth] - rowIm[at] * pivotIm[halfWidth];
                double im = rowRe[at] * pivotIm[halfWidth] + rowIm[at] * pivotRe[halfWidth];
                rowRe[at] = re;
                rowIm[at] = im;
                for (int k = halfWidth + 1; k <= 2 * halfWidth; k++) {
                    rowRe[k - below] -= re * pivotRe[k] - im * pivotIm[k];
                    rowIm[k - below] -= re * pivotIm[k] + im * pivotRe[k];
                }
            }
        }
    }

    /** Replaces a right-hand side by the solution. The matrix must have been factored. */
    void solve(double[] re, double[] im) {
        for (int row = 0; row < size; row++) {
            subtractKnown(row, Math.max(row - halfWidth, 0), row, re, im);
        }
        for (int row = size - 1; row >= 0; row--) {
            subtractKnown(row, row + 1, Math.min(row + halfWidth + 1, size), re, im);
            double product = re[row] * real[row][halfWidth] - im[row] * imaginary[row][halfWidth];
            im[row] = re[row] * imaginary[row][halfWidth] + im[row] * real[row][halfWidth];
            re[row] = product;
        }
    }

    private void subtractKnown(int row, int from, int to, double[] re, double[] im) {
        double[] rowRe = real[row];
        double[] rowIm = imaginary[row];
        double sumRe = 0;
        double sumIm = 0;
        for (int column = from; column < to; column++) {
            int at = column - row + halfWidth;
            sumRe += rowRe[at] * re[column] - rowIm[at] * im[column];
            sumIm += rowRe[at] * im[column] + rowIm[at] * re[column];
        }
        re[row] -= sumRe;
        im[row] -= sumIm;
    }
}
