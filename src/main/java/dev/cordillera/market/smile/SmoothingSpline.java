package dev.cordillera.market.smile;

import java.util.Arrays;

/**
 * The natural cubic spline f that minimises {@code sum (y - f)^2 / slack + integral f''^2}, by Reinsch's algorithm. It
 * passes through every point whose slack is 0. commons-math has only the interpolating spline.
 *
 * @param pulls how hard each point pulls on the curve: its residual over its slack
 */
record SmoothingSpline(CubicSmileCurve curve, double[] pulls) {
    static SmoothingSpline through(double[] x, double[] y, double[] slack) {
        int n = x.length;
        double[] second = secondDerivatives(x, y, slack);
        double[] pulls = new double[n];
        for (int i = 0; i < n - 1; i++) {
            double third = (second[i + 1] - second[i]) / (x[i + 1] - x[i]);
            pulls[i] += third;
            pulls[i + 1] -= third;
        }
        double[] values = new double[n];
        Arrays.setAll(values, i -> y[i] - slack[i] * pulls[i]);
        double[] slopes = new double[n];
        for (int i = 0; i < n - 1; i++) {
            double width = x[i + 1] - x[i];
            double chord = (values[i + 1] - values[i]) / width;
            slopes[i] = chord - width * (2 * second[i] + second[i + 1]) / 6;
            slopes[i + 1] = chord + width * (second[i] + 2 * second[i + 1]) / 6;
        }
        return new SmoothingSpline(new CubicSmileCurve(x, values, slopes), pulls);
    }

    /** Solves the symmetric system of five diagonals, {@code (R + Q' slack Q) second = Q' y}, by elimination. */
    private static double[] secondDerivatives(double[] x, double[] y, double[] slack) {
        int n = x.length;
        double[] diagonal = new double[n + 1];
        double[] near = new double[n + 1];
        double[] far = new double[n + 1];
        double[] right = new double[n + 1];
        for (int i = 1; i < n - 1; i++) {
            double before = 1 / (x[i] - x[i - 1]);
            double after = 1 / (x[i + 1] - x[i]);
            double both = before + after;
            diagonal[i] = (x[i + 1] - x[i - 1]) / 3
                    + slack[i - 1] * before * before
                    + slack[i] * both * both
                    + slack[i + 1] * after * after;
            right[i] = (y[i + 1] - y[i]) * after - (y[i] - y[i - 1]) * before;
            if (i < n - 2) {
                double next = 1 / (x[i + 2] - x[i + 1]);
                near[i] = 1 / (6 * after) - after * (slack[i] * both + slack[i + 1] * (after + next));
                far[i] = i < n - 3 ? slack[i + 1] * after * next : 0;
            }
        }
        for (int i = 1; i < n - 1; i++) {
            double first = near[i] / diagonal[i];
            double second = far[i] / diagonal[i];
            diagonal[i + 1] -= first * near[i];
            near[i + 1] -= first * far[i];
            right[i + 1] -= first * right[i];
            diagonal[i + 2] -= second * far[i];
            right[i + 2] -= second * right[i];
        }
        double[] second = new double[n + 1];
        for (int i = n - 2; i >= 1; i--) {
            second[i] = (right[i] - near[i] * second[i + 1] - far[i] * second[i + 2]) / diagonal[i];
        }
        return second;
    }
}
