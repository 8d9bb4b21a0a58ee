package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.Require;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * An AR(5) model fitted by least squares, Cao's (5.9):
 * {@code x(t) = constant + sum of lags[j] x(t - 1 - j) + residual(t)}.
 *
 * @param latest the last values of x, newest first
 */
@SuppressWarnings("ArrayRecordComponent")
record Autoregression(double constant, double[] lags, double[] residuals, double[] latest) {
    static final int LAGS = 5;

    /** Real series vary by about 0.5 a day, so anything below this is rounding. */
    private static final double NO_VARIATION = 1e-5;

    static Autoregression of(double[] x, String pointer) {
        int rows = x.length - LAGS;
        RealMatrix design = new Array2DRowRealMatrix(rows, LAGS + 1);
        for (int row = 0; row < rows; row++) {
            design.setEntry(row, 0, 1);
            for (int lag = 1; lag <= LAGS; lag++) {
                design.setEntry(row, lag, x[row + LAGS - lag]);
            }
        }
        double noise = NO_VARIATION * Math.sqrt(rows);
        DecompositionSolver solver = new QRDecomposition(design, noise).getSolver();
        requireRandom(solver.isNonSingular(), pointer);
        RealVector observed = new ArrayRealVector(x, LAGS, rows);
        RealVector coefficients = solver.solve(observed);
        RealVector residuals = observed.subtract(design.operate(coefficients));
        requireRandom(residuals.getNorm() > noise, pointer);
        double[] latest = new double[LAGS];
        Arrays.setAll(latest, lag -> x[x.length - 1 - lag]);
        return new Autoregression(
                coefficients.getEntry(0), coefficients.getSubVector(1, LAGS).toArray(), residuals.toArray(), latest);
    }

    private static void requireRandom(boolean holds, String pointer) {
        Require.that(
                holds,
                pointer,
                "has returns whose size is constant or follows an exact pattern, so no random law fits them;"
                        + " give market closes");
    }
}
