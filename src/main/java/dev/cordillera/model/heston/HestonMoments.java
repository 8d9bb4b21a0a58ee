package dev.cordillera.model.heston;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.paths.RemainingVarianceMoments;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** Exact moments of the variance and of squared returns. */
public record HestonMoments(HestonProcess process) implements ExpectedQuadraticVariation, ConditionalSquaredReturns {
    /** {@code 1 / sqrt(3)}: the root mean square of the time left, as a fraction of the whole interval. */
    private static final double RMS_TIME_FRACTION = 0.577;

    @Override
    public double expectedVariation(double from, double to) {
        double kappa = process.kappa();
        double variance = process.v0();
        for (ConstantInterval piece : process.theta().pieces(0, from)) {
            variance += (piece.value() - variance) * kappa * ExponentialDecay.integral(kappa, piece.length());
        }
        double total = 0;
        for (ConstantInterval piece : process.theta().pieces(from, to)) {
            double weight = ExponentialDecay.integral(kappa, piece.length());
            total += piece.value() * (piece.length() - weight) + variance * weight;
            variance += (piece.value() - variance) * kappa * weight;
        }
        return total;
    }

    @Override
    public RemainingVarianceMoments outlook(double[] years, double[] drifts) {
        double[] constant = new double[years.length];
        double[] linear = new double[years.length];
        double[] quadratic = new double[years.length];
        double[] dispersion = new double[years.length];
        HestonPolynomial remaining = new HestonPolynomial(process, 2);
        for (int i = drifts.length - 1; i >= 0; i--) {
            remaining.add(0, 0, drifts[i] * drifts[i]);
            remaining.add(1, 0, 2 * drifts[i]);
            remaining.add(2, 0, 1);
            remaining.rollBack(years[i], years[i + 1]);
            constant[i] = remaining.of(0);
            linear[i] = remaining.of(1);
            quadratic[i] = remaining.of(2);
            // Integrated variance has variance sigma^2 v times the integral of its squared sensitivity to v.
            double sensitivity = process.sigma()
                    * ExponentialDecay.integral(process.kappa(), RMS_TIME_FRACTION * (years[drifts.length] - years[i]));
            dispersion[i] = sensitivity * sensitivity;
        }
        remaining.rollBack(0, years[0]);
        double v0 = process.v0();
        double expected = remaining.of(0) + v0 * (remaining.of(1) + v0 * remaining.of(2));
        IntFunction<double[]> innovationVariances =
                i -> innovationVariance(years[i], years[i + 1], drifts[i], linear[i + 1], quadratic[i + 1]);
        return new RemainingVarianceMoments(expected, constant, linear, quadratic, dispersion, innovationVariances);
    }

    /** The variance of {@code (drift + x)^2 + linear v + quadratic v^2} over a period, by the powers of v at its start. */
    private double[] innovationVariance(double from, double to, double drift, double linear, double quadratic) {
        int[] powersOfX = {0, 1, 2, 0, 0};
        int[] powersOfV = {0, 0, 0, 1, 2};
        double[] terms = {drift * drift, 2 * drift, 1, linear, quadratic};
        HestonPolynomial mean = new HestonPolynomial(process, 2);
        HestonPolynomial square = new HestonPolynomial(process, 4);
        for (int i = 0; i < terms.length; i++) {
            mean.add(powersOfX[i], powersOfV[i], terms[i]);
            for (int j = 0; j < terms.length; j++) {
                square.add(powersOfX[i] + powersOfX[j], powersOfV[i] + powersOfV[j], terms[i] * terms[j]);
            }
        }
        mean.rollBack(from, to);
        square.rollBack(from, to);
        for (int i = 0; i <= 2; i++) {
            for (int j = 0; j <= 2; j++) {
                square.add(0, i + j, -mean.of(i) * mean.of(j));
            }
        }
        double[] powers = new double[5];
        Arrays.setAll(powers, square::of);
        return from > 0 ? powers : new double[] {new PolynomialFunction(powers).value(process.v0()), 0, 0, 0, 0};
    }
}
