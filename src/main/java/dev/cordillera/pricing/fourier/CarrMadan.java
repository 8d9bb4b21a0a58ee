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
 * Carr and Madan's ladder: the trapezoid rule on {@link LewisIntegrand}, summed for a grid of log strikes by one FFT and
 * interpolated between them. It has three errors, and measures each: the tail that is cut off; the copies of the result
 * that the rule lays one period apart; and the interpolation.
 */
final class CarrMadan {
    /** With more nodes or FFT points than this for each strike, the panels are quicker. */
    private static final int NODES_PER_STRIKE = 2;

    private static final int POINTS_PER_STRIKE = 16;
    private static final int FEWEST_STRIKES = 200;
    private static final int MOST_POINTS = 1 << 16;
    /** The shortest period tried, in standard deviations. */
    private static final double DEVIATIONS = 48;

    private static final int STENCIL = 8;
    /** Interpolation misses a wave that turns by a in each step by at most this times {@code a^8}. */
    private static final double STENCIL_ERROR = 0.00107;
    /** The reciprocals of the products of each stencil point's distances to the others. */
    private static final double[] BARYCENTRIC = {
        -1.0 / 5040, 1.0 / 720, -1.0 / 240, 1.0 / 144, -1.0 / 144, 1.0 / 240, -1.0 / 720, 1.0 / 5040
    };

    private CarrMadan() {}

    /**
     * The prices, if they meet the target for less work than the panels would take.
     *
     * @param expansions the integrand on panels, which show how far it reaches
     * @param target the error allowed in the integral
     */
    static Optional<SlicePrices> price(
            LewisIntegrand integrand,
            List<Expansion> expansions,
            double[] strikes,
            double target,
            Execution execution) {
        if (strikes.length < FEWEST_STRIKES) {
            return Optional.empty();
        }
        Expansion end = expansions.get(expansions.size() - 1);
        double[] logStrikes = new double[strikes.length];
        Arrays.setAll(logStrikes, i -> strikes[i] > 0 ? strikes[i] : 1);
        Simd.KERNELS.log(logStrikes, logStrikes, strikes.length);
        double period = DEVIATIONS * integrand.deviation();
        for (double logStrike : logStrikes) {
            period = Math.max(period, 2.5 * Math.abs(logStrike));
        }
        int mostPoints = (int) Math.min((long) POINTS_PER_STRIKE * strikes.length, MOST_POINTS);
        double mostNodes = Math.min((double) NODES_PER_STRIKE * strikes.length, mostPoints / 4.0);
        for (; period * end.panel().to() / (2 * Math.PI) <= mostNodes; period *= 2) {
            execution.checkpoint();
            ComplexArray terms =
                    terms(integrand, 2 * Math.PI / period, end.panel().to());
            double roughness = roughness(terms);
            int points = 4 * Integer.highestOneBit(terms.length() + STENCIL);
            while (points <= mostPoints && interpolationError(roughness, points) > target / 4) {
                points *= 2;
            }
            if (points > mostPoints) {
                break;
            }
            double[][] grid = {Arrays.copyOf(terms.re(), points), Arrays.copyOf(terms.im(), points)};
            FastFourierTransformer.transformInPlace(grid, DftNormalization.STANDARD, TransformType.FORWARD);
            double error =
                    end.tail() + interpolationError(roughness, points) + aliasing(grid[0]) + rounding(terms, points);
            if (error <= target) {
                double[] corrections = new double[strikes.length];
                for (int i = 0; i < strikes.length; i++) {
                    double root = strikes[i] > 0 ? Math.sqrt(strikes[i]) : 0;
                    corrections[i] = root * interpolate(grid[0], logStrikes[i] * points / period);
                }
                return Optional.of(new SlicePrices(strikes, integrand.deviation(), corrections, error));
            }
        }
        return Optional.empty();
    }

    /** The terms of the trapezoid rule. The first needs no halving, as the control makes it zero. */
    private static ComplexArray terms(LewisIntegrand integrand, double step, double reach) {
        double[] nodes = new double[(int) (reach / step) + 2];
        Arrays.setAll(nodes, j -> j * step);
        return integrand.at(nodes).map(value -> value.times(step));
    }

    /** The sum of each term's size times the eighth power of its index. */
    private static double roughness(ComplexArray terms) {
        double sum = 0;
        for (int j = 0; j < terms.length(); j++) {
            sum += terms.get(j).abs() * eighthPower(j);
        }
        return sum;
    }

    private static double interpolationError(double roughness, int points) {
        return STENCIL_ERROR * roughness * eighthPower(2 * Math.PI / points);
    }

    private static double eighthPower(double x) {
        double fourth = x * x * x * x;
        return fourth * fourth;
    }

    /**
     * The result's size where two copies meet, at 0.4 to 0.6 of the period. Every strike is further than that from the
     * next copy, and the result falls with distance.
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
            sum = sum * distance + product * BARYCENTRIC[j] * grid[(first + j) & (grid.length - 1)];
            product *= distance;
        }
        return sum;
    }
}
