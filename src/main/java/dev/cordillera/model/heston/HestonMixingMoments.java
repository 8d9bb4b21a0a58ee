package dev.cordillera.model.heston;

import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.MixingMoments;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * The joint moments of integrated variance V and {@code xi = exp(rho integral sqrt(v) dW - rho^2 V / 2)} (Drimus,
 * chapter 1). {@code ln E xi^n exp(s V)} is {@code A + B v}, where, backwards in time,
 *
 * <pre>B' = s + n (n - 1) rho^2 / 2 + (n rho sigma - kappa) B + sigma^2 B^2 / 2,   A' = kappa theta B.</pre>
 *
 * The coefficients of s in A and B are stepped by their Taylor series in time. Unlike the closed forms, that divides by
 * neither kappa nor {@code kappa - n rho sigma}, and it covers steps in theta and forward starts.
 */
public record HestonMixingMoments(HestonProcess process) implements MixingMoments {
    /** The powers 0 to 3, for moments up to the third order. */
    private static final int POWERS_OF_S = 4;

    private static final int TAYLOR_TERMS = 24;

    /** The limit on a step times the equation's fastest rate. The last Taylor term is then below rounding. */
    private static final double MAX_STEP_TIMES_RATE = 0.25;

    /** A rate, per year, that only an exploding B reaches. */
    private static final double EXPLOSION_RATE = 1e12;

    @Override
    public CentralMixingMoments moments(double from, double to, int order) {
        double independent = (1 - process.rho()) * (1 + process.rho());
        double[] plain = cumulants(0, from, to);
        double[][] central = new double[order + 1][order + 1];
        for (int n = 0; n <= order; n++) {
            double[] tilted = n == 0 ? plain : cumulants(n, from, to);
            double gap = independent * (tilted[1] - plain[1]);
            double second = 2 * independent * independent * tilted[2];
            double third = 6 * independent * independent * independent * tilted[3];
            double mass = FastMath.exp(tilted[0]);
            // E xi^n (U - E U)^j. The 1 taken from the first cancels in every difference below.
            double[] raw = {
                FastMath.expm1(tilted[0]),
                mass * gap,
                mass * (second + gap * gap),
                mass * (third + gap * (3 * second + gap * gap))
            };
            for (int i = n; i <= order; i++) {
                double binomial = (double) CombinatoricsUtils.binomialCoefficient(i, n) * ((i - n) % 2 == 0 ? 1 : -1);
                for (int j = 0; i + j <= order; j++) {
                    central[i][j] += binomial * raw[j];
                }
            }
        }
        central[0][0] = 1;
        return new CentralMixingMoments(independent * plain[1], central);
    }

    /** The coefficients of s in {@code ln E xi^n exp(s V)}. */
    private double[] cumulants(int n, double from, double to) {
        double[] a = new double[POWERS_OF_S];
        double[] b = new double[POWERS_OF_S];
        double rho = process.rho();
        double[] source = {n * (n - 1) * rho * rho / 2, 1, 0, 0};
        rollBack(a, b, source, process.kappa() - n * rho * process.sigma(), from, to);
        rollBack(a, b, new double[POWERS_OF_S], process.kappa(), 0, from);
        Arrays.setAll(a, j -> a[j] + b[j] * process.v0());
        return a;
    }

    private void rollBack(double[] a, double[] b, double[] source, double speed, double from, double to) {
        double sigma = process.sigma();
        List<StepFunction.ConstantInterval> pieces = process.theta().pieces(from, to);
        for (int i = pieces.size() - 1; i >= 0; i--) {
            double kappaTheta = process.kappa() * pieces.get(i).value();
            double yearsLeft = pieces.get(i).length();
            while (yearsLeft > 0) {
                double rate = Math.abs(speed) + sigma * (sigma * b[0] + Math.sqrt(source[0]));
                if (!(rate < EXPLOSION_RATE)) {
                    Arrays.fill(a, Double.NaN);
                    return;
                }
                double step = Math.min(yearsLeft, MAX_STEP_TIMES_RATE / rate);
                double[] before = b.clone();
                double[] mean = advance(b, source, speed, step);
                double covered = Arrays.equals(before, b) ? yearsLeft : step;
                Arrays.setAll(a, j -> a[j] + kappaTheta * mean[j] * covered);
                yearsLeft -= covered;
            }
        }
    }

    /** Moves B by one step, and returns its mean over the step. */
    private double[] advance(double[] b, double[] source, double speed, double step) {
        double half = process.sigma() * process.sigma() / 2;
        double[][] series = new double[TAYLOR_TERMS + 1][POWERS_OF_S];
        series[0] = b.clone();
        double[] mean = b.clone();
        for (int term = 0; term < TAYLOR_TERMS; term++) {
            for (int j = 0; j < POWERS_OF_S; j++) {
                double square = 0;
                for (int earlier = 0; earlier <= term; earlier++) {
                    for (int power = 0; power <= j; power++) {
                        square += series[earlier][power] * series[term - earlier][j - power];
                    }
                }
                double next =
                        ((term == 0 ? source[j] : 0) - speed * series[term][j] + half * square) * step / (term + 1);
                series[term + 1][j] = next;
                b[j] += next;
                mean[j] += next / (term + 2);
            }
        }
        return mean;
    }
}
