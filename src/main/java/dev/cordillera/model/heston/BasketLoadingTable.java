package dev.cordillera.model.heston;

import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.Normal;
import java.util.function.DoubleUnaryOperator;

/**
 * Correlation loadings for the two normals of a quadratic-exponential step in a basket: the factors by which their
 * correlation with other assets must be scaled.
 *
 * <p>Over a step, {@code integral of sqrt(v) dW} has the covariance {@code E integral of sqrt(v) dt} with W's increment.
 * The scheme's own terms have more, most of all near zero variance, since they make a whole step's noise out of one
 * normal. The table holds the true covariance over the scheme's, for the variance's term and for the spot's independent
 * term. It is worked out for the squared Bessel process X of dimension {@code d = 4 kappa theta / sigma^2} over a unit
 * of time, which is Heston's variance in the unit {@code sigma^2 dt / 4}.
 *
 * <p>The integral is taken from Dynkin's formula, {@code E X(1)^1.5 - x^1.5 = 1.5 (d + 1) E integral of sqrt(X)}, under
 * the scheme's own law of X(1). The steps' terms then telescope, and the atom that the scheme puts at zero does not bias
 * their sum.
 */
final class BasketLoadingTable {
    /** Cells along each of the start and the dimension. Interpolating between them loses far less than the step does. */
    static final int CELLS = 64;

    /** The last nodes stand for infinity. They lie this far short of it, where the loadings are 1 to seven digits. */
    private static final double LAST_POSITION = 1 - 3e-4;

    /** Integrals over the normal are truncated this many standard deviations beyond zero, or beyond a positive kink. */
    private static final double NORMAL_RANGE_DEVIATIONS = 8;

    private static final StepLoadings[][] NODES = new StepLoadings[CELLS + 1][CELLS + 1];

    static {
        for (int row = 0; row <= CELLS; row++) {
            double dimension = valueAt(row);
            for (int column = 0; column <= CELLS; column++) {
                NODES[row][column] = loading(dimension, (1 + dimension) * valueAt(column));
            }
        }
    }

    /** The correlations of the scheme's two normals with the Brownian increments that they stand for. */
    record StepLoadings(double variance, double spot) {}

    private BasketLoadingTable() {}

    /** Maps a dimension, or a start over one plus the dimension, onto the range from 0 to {@link #CELLS}. */
    static double position(double value) {
        return CELLS - CELLS / (1 + Math.sqrt(value));
    }

    /** The loadings at a column's start, interpolated in the dimension, which may be infinite. */
    static StepLoadings at(double dimension, int column) {
        double position = position(dimension);
        int row = Math.min((int) position, CELLS - 1);
        double share = position - row;
        StepLoadings low = NODES[row][column];
        StepLoadings high = NODES[row + 1][column];
        return new StepLoadings(
                low.variance() + share * (high.variance() - low.variance()),
                low.spot() + share * (high.spot() - low.spot()));
    }

    private static double valueAt(int node) {
        double position = Math.min(Math.max((double) node / CELLS, 1 - LAST_POSITION), LAST_POSITION);
        double root = position / (1 - position);
        return root * root;
    }

    private static StepLoadings loading(double dimension, double start) {
        double mean = start + dimension;
        NextVariance next = NextVariance.matching(mean, 4 * start + 2 * dimension);
        DoubleUnaryOperator end = next.quantile();
        double root = Math.sqrt(start);
        double rootIntegral = next.mean(z -> {
                    double last = end.applyAsDouble(z);
                    return last * Math.sqrt(last) - start * root;
                })
                / (1.5 * (1 + dimension));
        // Assets with little volatility of variance drift alike, so the variation of sqrt(v) that comes from the drift
        // is common to them.
        double shared = StrictMath.pow(rootMeanRatio(start, mean), dimension / (1 + dimension));
        double target = rootIntegral / shared;
        return new StepLoadings(
                2 * target / next.mean(z -> z * (end.applyAsDouble(z) - mean)),
                target / next.mean(z -> Math.sqrt((start + end.applyAsDouble(z)) / 2)));
    }

    /** {@code mean(sqrt(v)) / sqrt(mean(v))} when v moves linearly between two values. */
    private static double rootMeanRatio(double from, double to) {
        return 2
                * (from + Math.sqrt(from * to) + to)
                / (3 * (Math.sqrt(from) + Math.sqrt(to)))
                / Math.sqrt((from + to) / 2);
    }

    /**
     * The scheme's next variance as a function of its normal.
     *
     * @param kink the normal at which that variance reaches zero
     */
    private record NextVariance(DoubleUnaryOperator quantile, double kink) {
        static NextVariance matching(double mean, double variance) {
            double square = mean * mean;
            if (variance <= HestonBasketShocks.CRITICAL_PSI * square) {
                double centre = Math.sqrt(square - variance / 2);
                double level = Math.sqrt(centre);
                double slope = Math.sqrt(variance / 2 / (mean + centre));
                return new NextVariance(z -> (level + slope * z) * (level + slope * z), -level / slope);
            }
            double positiveProbability = 2 * square / (square + variance);
            return new NextVariance(
                    z -> mean / positiveProbability * Math.max(StrictMath.log(positiveProbability / Normal.cdf(-z)), 0),
                    -Normal.quantile(positiveProbability));
        }

        /** The mean of a function of the normal that is smooth on each side of the kink. */
        double mean(DoubleUnaryOperator function) {
            DoubleUnaryOperator weighted = z -> function.applyAsDouble(z) * Normal.density(z);
            double cut = Math.max(kink, -NORMAL_RANGE_DEVIATIONS);
            double middle = Math.max(cut, 0);
            return GaussLegendreRule.TWENTY_FOUR.integral(weighted, -NORMAL_RANGE_DEVIATIONS, cut)
                    + GaussLegendreRule.TWENTY_FOUR.integral(weighted, cut, middle)
                    + GaussLegendreRule.TWENTY_FOUR.integral(weighted, middle, middle + NORMAL_RANGE_DEVIATIONS);
        }
    }
}
