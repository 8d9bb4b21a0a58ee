package dev.cordillera.model.heston.grid;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * The Bessel distribution: a count with weights {@code (z / 2)^(2j) / (j! Gamma(nu + j + 1))}. A step of the variance
 * is a Poisson mixture of gamma laws, and this is the Poisson count given both ends of the step.
 *
 * @param logTotal the logarithm of the sum of the weights, which is {@code I_nu(z) / (z / 2)^nu}
 * @param cumulants the first five cumulants, at indices 1 to 5
 */
record BesselDistribution(double logTotal, double[] cumulants) {
    static final int ORDERS = 5;

    /** Either series stops at a term this small, relative to its first. */
    private static final double NEGLIGIBLE = 1e-18;

    /** Hankel's series is used once z exceeds this plus {@code nu^2 / 2}. */
    private static final double ASYMPTOTIC_FROM = 25;

    static BesselDistribution of(double order, double z) {
        return z > ASYMPTOTIC_FROM + order * order / 2 ? asymptotic(order, z) : summed(order, z);
    }

    /** Sums outwards from the largest weight. */
    private static BesselDistribution summed(double order, double z) {
        double quarter = z * z / 4;
        int mode = z == 0 ? 0 : (int) ((Math.sqrt(z * z + order * order) - order) / 2);
        double[] sums = new double[ORDERS + 1];
        double weight = 1;
        for (int j = mode; weight > NEGLIGIBLE; j++) {
            add(sums, weight, j - mode);
            weight *= quarter / ((j + 1) * (order + j + 1));
        }
        weight = 1;
        for (int j = mode; j > 0 && weight > NEGLIGIBLE; j--) {
            weight *= j * (order + j) / quarter;
            add(sums, weight, j - 1 - mode);
        }
        double[] cumulants = cumulants(sums);
        cumulants[1] += mode;
        double power = mode == 0 ? 0 : mode * FastMath.log(quarter);
        return new BesselDistribution(
                power - Gamma.logGamma(mode + 1) - Gamma.logGamma(order + mode + 1) + FastMath.log(sums[0]), cumulants);
    }

    /** Hankel's series. Each cumulant applies {@code (z / 2) d/dz} once more to the logarithm of the total. */
    private static BesselDistribution asymptotic(double order, double z) {
        double[] sums = new double[ORDERS + 1];
        double term = 1;
        for (int k = 0; Math.abs(term) > NEGLIGIBLE; k++) {
            add(sums, term, -k / 2.0);
            term *= ((2 * k + 1.0) * (2 * k + 1.0) - 4 * order * order) / (8 * (k + 1) * z);
        }
        double[] cumulants = cumulants(sums);
        for (int n = 1; n <= ORDERS; n++) {
            cumulants[n] += z / (1 << n);
        }
        cumulants[1] -= (order + 0.5) / 2;
        return new BesselDistribution(
                z + FastMath.log(sums[0] / Math.sqrt(2 * Math.PI * z)) - order * FastMath.log(z / 2), cumulants);
    }

    private static void add(double[] sums, double weight, double value) {
        double term = weight;
        for (int n = 0; n <= ORDERS; n++) {
            sums[n] += term;
            term *= value;
        }
    }

    private static double[] cumulants(double[] sums) {
        double m1 = sums[1] / sums[0];
        double m2 = sums[2] / sums[0];
        double m3 = sums[3] / sums[0];
        double m4 = sums[4] / sums[0];
        double k2 = m2 - m1 * m1;
        double k3 = m3 - m1 * m2 - 2 * k2 * m1;
        double k4 = m4 - m1 * m3 - 3 * k2 * m2 - 3 * k3 * m1;
        double k5 = sums[5] / sums[0] - m1 * m4 - 4 * k2 * m3 - 6 * k3 * m2 - 4 * k4 * m1;
        return new double[] {0, m1, k2, k3, k4, k5};
    }
}
