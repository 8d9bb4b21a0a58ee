package dev.cordillera.pricing.fourier;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.math.simd.Simd;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Carr and Madan's method for many strikes: the trapezoid rule on {@link LewisIntegrand}, summed for a grid of log
 * strikes by one FFT and interpolated between them. It estimates each of its three errors: truncation of the tail,
 * aliasing (the rule adds copies of the result one period apart in log strike), and interpolation.
 */
final class CarrMadanFft {
    /** With more trapezoid nodes or FFT points than this per strike, Filon's rule on panels is faster. */
    private static final int MAX_NODES_PER_STRIKE = 2;

    private static final int MAX_POINTS_PER_STRIKE = 16;
    private static final int MIN_STRIKES = 200;
    private static final int MAX_POINTS = 1 << 16;
    /** The shortest period in log strike that is tried, in standard deviations. */
    private static final double MIN_PERIOD_DEVIATIONS = 48;

    /** The number of grid points in the interpolating polynomial. */
    private static final int STENCIL = 8;
    /**
     * The interpolation error of a unit sinusoid that advances a radians per grid step is at most this times
     * {@code a^8}.
     */
    private static final double STENCIL_ERROR = 0.00107;
    /** The reciprocals of the products of each stencil point's distances to the others. */
    private static final double[] BARYCENTRIC_WEIGHTS = {
        -1.0 / 5040, 1.0 / 720, -1.0 / 240, 1.0 / 144, -1.0 / 144, 1.0 / 240, -1.0 / 720, 1.0 / 5040
    };

    /** Keeps every log strike within 0.4 of a period from the forward, as {@link #aliasing} assumes. */
    private static final double MIN_PERIOD_OVER_LOG_STRIKE = 2.5;

    /** The FFT is lengthened until the interpolation error is this many times below the target. */
    private static final double INTERPOLATION_ERROR_DIVISOR = 4;

    private CarrMadanFft() {}

    /**
     * The prices, if the FFT meets the target for less work than Filon's rule would take.
     *
     * @param expansions the integrand on panels, which give the frequency at which to truncate it
     * @param target the error allowed in the integral
     */
    static Optional<SlicePrices> price(
            LewisIntegrand integrand,
            List<PanelExpansion> expansions,
            double[] strikes,
            double target,
            Execution execution) {
        if (strikes.length < MIN_STRIKES) {
            return Optional.empty();
        }
        PanelExpansion lastExpansion = expansions.get(expansions.size() - 1);
        double[] logStrikes = new double[strikes.length];
        Arrays.setAll(logStrikes, i -> strikes[i] > 0 ? strikes[i] : 1);
        Simd.KERNELS.log(logStrikes, logStrikes, strikes.length);
        double period = MIN_PERIOD_DEVIATIONS * integrand.controlDeviation();
        for (double logStrike : logStrikes) {
            period = Math.max(period, MIN_PERIOD_OVER_LOG_STRIKE * Math.abs(logStrike));
        }
        int maxPoints = (int) Math.min((long) MAX_POINTS_PER_STRIKE * strikes.length, MAX_POINTS);
        double maxNodes = Math.min((double) MAX_NODES_PER_STRIKE * strikes.length, maxPoints / 4.0);
        for (; period * lastExpansion.panel().to() / (2 * Math.PI) <= maxNodes; period *= 2) {
            execution.checkpoint();
            ComplexArray terms =
                    terms(integrand, 2 * Math.PI / period, lastExpansion.panel().to());
            double eighthMoment = eighthMoment(terms);
            int points = 4 * Integer.highestOneBit(terms.length() + STENCIL);
            while (points <= maxPoints
                    && interpolationError(eighthMoment, points) > target / INTERPOLATION_ERROR_DIVISOR) {
                points *= 2;
            }
            if (points > maxPoints) {
                break;
            }
            double[][] grid = {Arrays.copyOf(terms.re(), points), Arrays.copyOf(terms.im(), points)};
            FastFourierTransformer.transformInPlace(grid, DftNormalization.STANDARD, TransformType.FORWARD);
            double error = lastExpansion.tail()
                    + interpolationError(eighthMoment, points)
                    + aliasing(grid[0])
                    + rounding(terms, points);
            if (error <= target) {
                double[] corrections = new double[strikes.length];
                for (int i = 0; i < strikes.length; i++) {
                    double root = strikes[i] > 0 ? Math.sqrt(strikes[i]) : 0;
                    corrections[i] = root * interpolate(grid[0], logStrikes[i] * points / period);
                }
                return Optional.of(new SlicePrices(strikes, integrand.controlDeviation(), corrections, error));
            }
        }
        return Optional.empty();
    }

    /** The terms of the trapezoid rule. The first needs no halving, as the control makes it zero. */
    private static ComplexArray terms(LewisIntegrand integrand, double step, double maxFrequency) {
        double[] nodes = new double[(int) (maxFrequency / step) + 2];
        Arrays.setAll(nodes, j -> j * step);
        return integrand.at(nodes).map(value -> value.times(step));
    }

    /** The sum of each term's size times the eighth power of its index. */
    private static double eighthMoment(ComplexArray terms) {
        double sum = 0;
        for (int j = 0; j < terms.length(); j++) {
            sum += terms.get(j).abs() * eighthPower(j);
        }
        return sum;
    }

    private static double interpolationError(double eighthMoment, int points) {
        return STENCIL_ERROR * eighthMoment * eighthPower(2 * Math.PI / points);
    }

    private static double eighthPower(double x) {
        double fourth = x * x * x * x;
        return fourth * fourth;
    }

    /**
     * A bound on the aliasing error: the largest value where two copies meet, at 0.4 to 0.6 of the period. Every strike
     * is further than that from the next copy, and the values decay with distance.
     */
    private static double aliasing(double[] grid) {
        double greatest = 0;
        for (int i = grid.length * 2 / 5; i <= grid.length * 3 / 5; i++) {
            greatest = Math.max(greatest, Math.abs(grid[i]));
        }
        return greatest;
    }

    /** The library builds its roots of unity by repeated multiplication, so their error grows with the length. */
    private static double rounding(ComplexArray terms, int points) {
        double sum = 0;
        for (int j = 0; j < terms.length(); j++) {
            sum += terms.get(j).abs();
        }
        return sum * points * Math.ulp(1.0);
    }

    /** Lagrange's polynomial through the nearest points of a periodic grid. */
    private static double interpolate(double[] grid, double position) {
        int first = (int) Math.floor(position) - STENCIL / 2 + 1;
        double sum = 0;
        double product = 1;
        for (int j = 0; j < STENCIL; j++) {
            double distance = position - (first + j);
            sum = sum * distance + product * BARYCENTRIC_WEIGHTS[j] * grid[(first + j) & (grid.length - 1)];
            product *= distance;
        }
        return sum;
    }
}
