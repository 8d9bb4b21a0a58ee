package dev.cordillera.model.heston;

import dev.cordillera.math.StepFunction.ConstantInterval;
import java.util.Arrays;
import java.util.List;

/**
 * A polynomial in x = ln M and v. Heston's generator raises no degree, so expectations solve a linear equation in the
 * coefficients. Its exponential is summed as a series, which, unlike the published closed forms, loses no digits as kappa
 * or the period vanishes.
 */
final class HestonPolynomial {
    /** With kappa dt times the degree at most 1, the term after this one is below 1e-18. */
    private static final int MAX_TERMS = 28;

    private final HestonProcess process;
    private final int degree;
    /** The coefficients, indexed by the power of x and then of v. */
    private final double[][] sum;

    /** The coefficients of the series' latest term, padded with zeros: the power of v is one less than the index. */
    private final double[][] term;

    /** Creates the zero polynomial. */
    HestonPolynomial(HestonProcess process, int degree) {
        this.process = process;
        this.degree = degree;
        this.sum = new double[degree + 1][degree + 1];
        this.term = new double[degree + 3][degree + 3];
    }

    void add(int powerOfX, int powerOfV, double coefficient) {
        sum[powerOfX][powerOfV] += coefficient;
    }

    /** The coefficient of a power of v alone. */
    double of(int powerOfV) {
        return sum[0][powerOfV];
    }

    /** Replaces it, as a function of the state at {@code to}, by its expectation given v, and x = 0, at {@code from}. */
    void rollBack(double from, double to) {
        List<ConstantInterval> pieces = process.theta().pieces(from, to);
        for (int i = pieces.size() - 1; i >= 0; i--) {
            ConstantInterval piece = pieces.get(i);
            int parts = (int) (degree * process.kappa() * piece.length()) + 1;
            for (int part = 0; part < parts; part++) {
                exponentiate(process.kappa() * piece.value(), piece.length() / parts);
            }
        }
        for (int a = 1; a <= degree; a++) {
            Arrays.fill(sum[a], 0);
        }
    }

    /** Each new coefficient needs only itself and those that come later, so the terms are made in place. */
    private void exponentiate(double kappaTheta, double years) {
        double kappa = process.kappa();
        double sigma = process.sigma();
        double rhoSigma = process.rho() * sigma;
        for (int a = 0; a <= degree; a++) {
            System.arraycopy(sum[a], 0, term[a], 1, degree + 1);
        }
        boolean moved = true;
        for (int order = 1; moved && order <= MAX_TERMS; order++) {
            double h = years / order;
            moved = false;
            for (int a = 0; a <= degree; a++) {
                double[] own = term[a];
                double[] above = term[a + 1];
                for (int b = 0; a + b <= degree; b++) {
                    own[b + 1] = h
                            * ((b + 1) * (kappaTheta + sigma * sigma * b / 2) * own[b + 2]
                                    - kappa * b * own[b + 1]
                                    + (a + 1)
                                            * (rhoSigma * b * above[b + 1]
                                                    + ((a + 2) * term[a + 2][b] - above[b]) / 2));
                    double before = sum[a][b];
                    sum[a][b] += own[b + 1];
                    moved |= sum[a][b] != before;
                }
            }
        }
    }
}
