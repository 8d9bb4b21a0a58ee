package dev.cordillera.validation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** Textbook formulas and integrals, which share no code with the engine. */
final class ReferenceFormulas {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(12);

    private ReferenceFormulas() {}

    static double normal(double x) {
        return Erf.erfc(-x / Math.sqrt(2)) / 2;
    }

    static double density(double x) {
        return exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    static double blackPut(double forward, double strike, double variance) {
        if (strike <= 0 || variance <= 0) {
            return Math.max(strike - forward, 0);
        }
        double deviation = Math.sqrt(variance);
        double d = log(strike / forward) / deviation + deviation / 2;
        return strike * normal(d) - forward * normal(d - deviation);
    }

    /** The integral of {@code exp(-rate t)} from 0. */
    static double decayed(double rate, double years) {
        return rate == 0 ? years : -StrictMath.expm1(-rate * years) / rate;
    }

    /** The mean over a Poisson count. Weights are built outwards from the mode, so that a large mean loses no digits. */
    static double overPoisson(double mean, IntToDoubleFunction term) {
        int mode = (int) mean;
        double sum = 0;
        double total = 0;
        double weight = 1;
        for (int n = mode; weight > 1e-17; weight *= mean / ++n) {
            sum += weight * term.applyAsDouble(n);
            total += weight;
        }
        weight = mode == 0 ? 0 : mode / mean;
        for (int n = mode - 1; weight > 1e-17; weight *= n-- / mean) {
            sum += weight * term.applyAsDouble(n);
            total += weight;
        }
        return sum / total;
    }

    /** The mean of a bounded function of a gamma variable of scale 1. */
    static double overGamma(double shape, DoubleUnaryOperator term) {
        double atZero = term.applyAsDouble(0);
        double logGamma = Gamma.logGamma(shape);
        double top = log(shape + 10 * Math.sqrt(shape) + 40);
        return atZero
                + integral(
                        t -> (term.applyAsDouble(exp(t)) - atZero) * exp(shape * t - exp(t) - logGamma),
                        -70,
                        -30,
                        -15,
                        -8,
                        -4,
                        log(shape) - 1,
                        log(shape),
                        top);
    }

    static double overNormal(DoubleUnaryOperator term) {
        return integral(z -> term.applyAsDouble(z) * density(z), -9, -3, 0, 3, 9);
    }

    /** The distribution function of a noncentral chi-square. */
    static double chiSquare(double x, double degrees, double shift) {
        return overPoisson(shift / 2, n -> degrees + n == 0 ? 1 : Gamma.regularizedGammaP(degrees / 2 + n, x / 2));
    }

    /** A put on the sum of the squares of independent normals of one mean and variance. */
    static double putOnSquares(double strike, int count, double mean, double variance) {
        if (count == 0 || strike <= 0) {
            return Math.max(strike, 0);
        }
        double x = strike / variance;
        return variance
                * overPoisson(count * mean * mean / variance / 2, n -> {
                    double shape = count / 2.0 + n;
                    return x * Gamma.regularizedGammaP(shape, x / 2)
                            - 2 * shape * Gamma.regularizedGammaP(shape + 1, x / 2);
                });
    }

    /** From the least of the points to the greatest, halving each piece between them until Gauss's rule settles. */
    static double integral(DoubleUnaryOperator f, double... points) {
        double[] edges = Arrays.stream(points).sorted().distinct().toArray();
        return IntStream.range(1, edges.length)
                .mapToDouble(i -> halved(f, edges[i - 1], edges[i], gauss(f, edges[i - 1], edges[i]), 30))
                .sum();
    }

    private static double halved(DoubleUnaryOperator f, double from, double to, double whole, int depth) {
        double middle = (from + to) / 2;
        double left = gauss(f, from, middle);
        double right = gauss(f, middle, to);
        return depth == 0 || !(Math.abs(left + right - whole) > 2e-14)
                ? left + right
                : halved(f, from, middle, left, depth - 1) + halved(f, middle, to, right, depth - 1);
    }

    static double gauss(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.integrate(x -> f.applyAsDouble(from + half * (1 + x)));
    }
}
