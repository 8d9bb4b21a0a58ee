package dev.cordillera.model.heston;

import dev.cordillera.math.Decay;
import dev.cordillera.math.StepFunction.Piece;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.model.dynamics.SquaredReturns;
import dev.cordillera.paths.VarianceOutlook;
import java.util.Arrays;
import java.util.List;

/**
 * Exact moments. With x = ln M, Heston's generator maps polynomials of degree two in (x, v) to such polynomials, so
 * their expectations solve a linear equation in six coefficients. Its exponential is summed as a series, which, unlike
 * the published closed forms, loses no digits as kappa or the period vanishes.
 */
public record HestonMoments(HestonProcess process) implements ExpectedVariation, SquaredReturns {
    private static final int ONE = 0;
    private static final int V = 1;
    private static final int VV = 2;
    private static final int X = 3;
    private static final int XV = 4;
    private static final int XX = 5;
    /** With kappa dt at most a half, the term after this one is below 1e-18. */
    private static final int TERMS = 20;

    @Override
    public double expectedVariation(double from, double to) {
        double kappa = process.kappa();
        double variance = process.v0();
        for (Piece piece : process.theta().pieces(0, from)) {
            variance += (piece.value() - variance) * kappa * Decay.integral(kappa, piece.length());
        }
        double total = 0;
        for (Piece piece : process.theta().pieces(from, to)) {
            double weight = Decay.integral(kappa, piece.length());
            total += piece.value() * (piece.length() - weight) + variance * weight;
            variance += (piece.value() - variance) * kappa * weight;
        }
        return total;
    }

    @Override
    public VarianceOutlook outlook(double[] years, double[] drifts) {
        double[] constant = new double[years.length];
        double[] linear = new double[years.length];
        double[] quadratic = new double[years.length];
        double[] dispersion = new double[years.length];
        double[] polynomial = new double[6];
        for (int i = drifts.length - 1; i >= 0; i--) {
            polynomial[ONE] += drifts[i] * drifts[i];
            polynomial[X] = 2 * drifts[i];
            polynomial[XX] = 1;
            rollBack(polynomial, years[i], years[i + 1]);
            constant[i] = polynomial[ONE];
            linear[i] = polynomial[V];
            quadratic[i] = polynomial[VV];
            // Integrated variance has variance sigma^2 v times the integral of its squared sensitivity to v.
            double sensitivity =
                    process.sigma() * Decay.integral(process.kappa(), 0.577 * (years[drifts.length] - years[i]));
            dispersion[i] = sensitivity * sensitivity;
        }
        rollBack(polynomial, 0, years[0]);
        double v0 = process.v0();
        double expected = polynomial[ONE] + v0 * (polynomial[V] + v0 * polynomial[VV]);
        return new VarianceOutlook(expected, constant, linear, quadratic, dispersion);
    }

    /** Replaces a polynomial of the state at {@code to} by its expectation given v, and x = 0, at {@code from}. */
    private void rollBack(double[] polynomial, double from, double to) {
        List<Piece> pieces = process.theta().pieces(from, to);
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            int parts = (int) (2 * process.kappa() * piece.length()) + 1;
            for (int part = 0; part < parts; part++) {
                exponentiate(polynomial, piece.value(), piece.length() / parts);
            }
        }
        Arrays.fill(polynomial, X, polynomial.length, 0);
    }

    private void exponentiate(double[] sum, double theta, double years) {
        double kappa = process.kappa();
        double sigma = process.sigma();
        double pull = kappa * theta;
        double v = sum[V];
        double vv = sum[VV];
        double x = sum[X];
        double xv = sum[XV];
        double xx = sum[XX];
        for (int term = 1; term <= TERMS; term++) {
            double h = years / term;
            sum[ONE] += h * pull * v;
            v = h * (-kappa * v + (2 * pull + sigma * sigma) * vv - x / 2 + process.rho() * sigma * xv + xx);
            vv = h * (-2 * kappa * vv - xv / 2);
            x = h * pull * xv;
            xv = h * (-kappa * xv - xx);
            xx = 0;
            sum[V] += v;
            sum[VV] += vv;
            sum[X] += x;
            sum[XV] += xv;
        }
    }
}
