package dev.cordillera.pricing.fourier;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.GaussLegendreRule;
import java.util.Arrays;

/**
 * Integrates {@code h(x) exp(i lambda x)} from -1 to 1, for a smooth h and any lambda, from h at the Gauss nodes. It
 * expands h in Legendre polynomials, and the integral of {@code P_n(x) exp(i lambda x)} is {@code 2 i^n j_n(lambda)},
 * where j is the spherical Bessel function (Bakhvalov and Vasil'eva).
 */
final class FilonRule {
    static final int NODES = 16;
    /** The length of a series or of its factors: a real and an imaginary part for each degree. */
    static final int SERIES_LENGTH = 2 * NODES;

    private static final int HALF_NODES = NODES / 2;
    private static final double TWO_PI = 2 * Math.PI;
    /**
     * From this {@code |lambda|} up, j_n comes from the upward recurrence, whose error is then below the series' own
     * truncation error. Smaller values use Miller's downward recurrence.
     */
    static final double MIN_UPWARD_LAMBDA = 2;

    private static final double[] POINTS = new double[NODES];
    /** {@code (2n + 1) w_j P_n(x_j)} for the first half of the nodes, with the sign that {@code i^n} brings. */
    private static final double[] PROJECTION = new double[NODES * HALF_NODES];
    /** {@code 1 / (2n + 1)}. */
    private static final double[] ODD_INVERSES = new double[NODES + 1];

    /** The error estimate assumes that a pair of terms is at least this fraction of the pair before. */
    private static final double MIN_DECAY_RATIO = 0.1;

    static {
        GaussLegendreRule gauss = new GaussLegendreRule(NODES);
        Arrays.setAll(POINTS, gauss::point);
        Arrays.setAll(ODD_INVERSES, n -> 1.0 / (2 * n + 1));
        for (int j = 0; j < HALF_NODES; j++) {
            double before = 0;
            double legendre = 1;
            for (int n = 0; n < NODES; n++) {
                PROJECTION[n * HALF_NODES + j] = (n % 4 < 2 ? 1 : -1) * (2 * n + 1) * gauss.weight(j) * legendre;
                double next = ((2 * n + 1) * POINTS[j] * legendre - n * before) / (n + 1);
                before = legendre;
                legendre = next;
            }
        }
    }

    private FilonRule() {}

    /** The nodes, in increasing order. */
    static double node(int index) {
        return POINTS[index];
    }

    /** Writes {@code 2 i^n} times each Legendre coefficient of the values that start at {@code first}. */
    static void expand(ComplexArray values, int first, double[] series, int offset) {
        double[] re = values.re();
        double[] im = values.im();
        int last = first + NODES - 1;
        for (int n = 0; n < NODES; n += 2) {
            double evenRe = 0;
            double evenIm = 0;
            double oddRe = 0;
            double oddIm = 0;
            for (int j = 0; j < HALF_NODES; j++) {
                double even = PROJECTION[n * HALF_NODES + j];
                double odd = PROJECTION[(n + 1) * HALF_NODES + j];
                evenRe += even * (re[first + j] + re[last - j]);
                evenIm += even * (im[first + j] + im[last - j]);
                oddRe += odd * (re[first + j] - re[last - j]);
                oddIm += odd * (im[first + j] - im[last - j]);
            }
            series[offset + 2 * n] = evenRe;
            series[offset + 2 * n + 1] = evenIm;
            series[offset + 2 * n + 2] = -oddIm;
            series[offset + 2 * n + 3] = oddRe;
        }
    }

    /**
     * The error of the integral at the worst lambda: the size of the first two omitted terms. They are assumed to decay
     * as the last two did, but by no more than a factor of ten.
     */
    static double error(double[] series) {
        double last = pairSize(series, SERIES_LENGTH - 4);
        double before = pairSize(series, SERIES_LENGTH - 8);
        return 0.5 * last * (last < before ? Math.max(last / before, MIN_DECAY_RATIO) : 1);
    }

    private static double pairSize(double[] series, int first) {
        double squares = 0;
        for (int i = first; i < first + 4; i++) {
            squares += series[i] * series[i];
        }
        return Math.sqrt(squares);
    }

    /**
     * Writes the factors whose dot product with a series is the real part of the integral times {@code exp(-i phase)}.
     */
    static void factors(
            double lambda, double sin, double cos, double sinPhase, double cosPhase, double[] out, int offset) {
        if (Math.abs(lambda) < MIN_UPWARD_LAMBDA) {
            factorsNearZero(lambda, sin, sinPhase, cosPhase, out, offset);
            return;
        }
        double inverse = 1 / lambda;
        double before = cos * inverse;
        double bessel = sin * inverse;
        double ratio = inverse;
        for (int n = 0; n < NODES; n++) {
            out[offset + 2 * n] = bessel * cosPhase;
            out[offset + 2 * n + 1] = bessel * sinPhase;
            double next = ratio * bessel - before;
            before = bessel;
            bessel = next;
            ratio += 2 * inverse;
        }
    }

    /** Miller's method: recurs downward on {@code j_n (2n + 1)!! / lambda^n}, then scales the result to fit j_0. */
    private static void factorsNearZero(
            double lambda, double sin, double sinPhase, double cosPhase, double[] out, int offset) {
        double square = lambda * lambda;
        double above = 1;
        double scaled = 1;
        for (int n = NODES - 1; n >= 0; n--) {
            out[offset + 2 * n] = scaled;
            double below = scaled - square * ODD_INVERSES[n] * ODD_INVERSES[n + 1] * above;
            above = scaled;
            scaled = below;
        }
        double power = square == 0 ? 1 : sin / (lambda * above);
        for (int n = 0; n < NODES; n++) {
            double bessel = out[offset + 2 * n] * power;
            out[offset + 2 * n] = bessel * cosPhase;
            out[offset + 2 * n + 1] = bessel * sinPhase;
            power *= lambda * ODD_INVERSES[n + 1];
        }
    }

    /** The angle reduced to [-pi, pi]. The error is no larger than the rounding already in a large angle. */
    static double reduceAngle(double angle) {
        return angle - TWO_PI * Math.rint(angle * (1 / TWO_PI));
    }
}
