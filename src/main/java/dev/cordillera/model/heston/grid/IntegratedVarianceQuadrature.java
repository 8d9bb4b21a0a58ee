package dev.cordillera.model.heston.grid;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The integral I of the variance over a step, given its values v and w at the ends. Glasserman and Kim (2011) write it as
 * a series of gamma variables with scales {@code 2 sigma^2 dt^2 / (kappa^2 dt^2 + 4 pi^2 n^2)}: Poisson numbers of them
 * in proportion to v + w, and shapes {@code nu + 1} plus twice a {@link BesselDistribution}. That gives its cumulants, and so
 * Gauss rules that match its first three or five moments.
 */
final class IntegratedVarianceQuadrature {
    private static final int ORDERS = BesselDistribution.ORDERS;

    /** The terms of the gamma series that are summed explicitly. */
    private static final int SERIES_TERMS = 1000;

    /** Entry j of each is a coefficient of the j-th power in the cumulant generating function. */
    private final double[] perEndVariance = new double[ORDERS + 1];

    private final double[] fixed = new double[ORDERS + 1];
    private final double[][] perCountCumulant = new double[ORDERS + 1][ORDERS + 1];

    IntegratedVarianceQuadrature(double kappa, double sigma, double order, double years) {
        double[] perShape = new double[ORDERS + 1];
        // The first order converges slowly, so the rest of its series is added as an integral.
        double rest = 1 / (Math.PI * Math.PI * (SERIES_TERMS + 0.5));
        perShape[1] = sigma * sigma * years * years / 2 * rest;
        perEndVariance[1] = 2 * years * rest;
        for (int n = SERIES_TERMS; n >= 1; n--) {
            double wave = 4 * Math.PI * Math.PI * n * n;
            double denominator = kappa * years * kappa * years + wave;
            double intensity = 4 * wave / (sigma * sigma * years * denominator);
            double power = 1;
            for (int j = 1; j <= ORDERS; j++) {
                power *= 2 * sigma * sigma * years * years / denominator;
                perShape[j] += power / j;
                perEndVariance[j] += intensity * power;
            }
        }
        Arrays.setAll(fixed, j -> (order + 1) * perShape[j]);
        perCountCumulant[0][0] = 1;
        for (int k = 1; k <= ORDERS; k++) {
            for (int j = k; j <= ORDERS; j++) {
                for (int i = 1; i <= j; i++) {
                    perCountCumulant[k][j] += 2 * perShape[i] * perCountCumulant[k - 1][j - i] / k;
                }
            }
        }
    }

    /** Fills a Gauss rule of two or three points, as the arrays' length says. */
    void rule(double endVariances, BesselDistribution count, double[] points, double[] weights) {
        double variance = 2 * coefficient(2, endVariances, count);
        double deviation = Math.sqrt(variance);
        double third = 6 * coefficient(3, endVariances, count) / (variance * deviation);
        if (points.length == 2) {
            points[1] = (third + Math.sqrt(third * third + 4)) / 2;
            points[0] = -1 / points[1];
            Arrays.setAll(weights, i -> 1 / (1 + points[i] * points[i]));
        } else {
            double fourth = 24 * coefficient(4, endVariances, count) / (variance * variance) + 3;
            double fifth = 120 * coefficient(5, endVariances, count) / (variance * variance * deviation) + 10 * third;
            threePoints(third, fourth, fifth, points, weights);
        }
        double mean = coefficient(1, endVariances, count);
        Arrays.setAll(points, i -> Math.max(mean + deviation * points[i], 0));
    }

    private double coefficient(int j, double endVariances, BesselDistribution count) {
        double sum = fixed[j] + endVariances * perEndVariance[j];
        for (int k = 1; k <= j; k++) {
            sum += count.cumulants()[k] * perCountCumulant[k][j];
        }
        return sum;
    }

    /**
     * For a law with mean 0 and variance 1, the points are the roots of {@code (x - centre) p(x) - norm x}, where {@code
     * p(x) = x^2 - third x - 1} is its orthogonal polynomial of degree two and {@code norm = E p^2}.
     */
    private static void threePoints(double third, double fourth, double fifth, double[] points, double[] weights) {
        double norm = fourth - third * third - 1;
        double centre = (fifth - 2 * third * fourth + third * third * third) / norm;
        double shift = (third + centre) / 3;
        double linear = third * centre - 1 - norm;
        double radius = Math.sqrt(shift * shift - linear / 3);
        double cosine = (shift * shift * shift - (shift * linear + centre) / 2) / (radius * radius * radius);
        double angle = FastMath.acos(Math.max(Math.min(cosine, 1), -1)) / 3;
        for (int i = 0; i < 3; i++) {
            double x = shift + 2 * radius * FastMath.cos(angle + 2 * Math.PI * i / 3);
            double p = x * x - third * x - 1;
            points[i] = x;
            weights[i] = 1 / (1 + x * x + p * p / norm);
        }
    }
}
