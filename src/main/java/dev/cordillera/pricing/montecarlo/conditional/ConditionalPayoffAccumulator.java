package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.PutDecomposition;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.Normal;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * Averages a payoff over each path's conditional law: in closed form for variance (Drimus 4.11), and by a Gauss rule in
 * the normal variate for volatility, where a negative sum of squares counts as zero.
 */
final class ConditionalPayoffAccumulator implements PayoffAccumulator {
    /** The rule for volatility covers normal variates within this of zero. */
    private static final double NORMAL_RANGE = 6;

    private static final double COVERED_PROBABILITY = Normal.cdf(NORMAL_RANGE);
    /** A distribution whose deviation is below this fraction of its mean is treated as a point mass. */
    private static final double POINT_MASS_WIDTH = 1e-12;

    /** The same in absolute terms, for a mean of zero. */
    private static final double LEAST_DEVIATION = 1e-150;

    private final VariancePayoff payoff;
    private final RealizedVariance realized;
    private final PutDecomposition parts;
    private final ConditionalSumOfSquares squares;
    private final StandardisedDistribution distribution;
    private final OptionalDouble controlMean;
    private final double[] means = PathRows.create();
    private final double[] deviations = PathRows.create();
    private final double[] control = PathRows.create();
    private final double[] unreported = PathRows.create();
    private final DoubleUnaryOperator integrand = this::weightedVolatility;

    // The law of the current path's sum of squares.
    private double mean;
    private double deviation;

    ConditionalPayoffAccumulator(VariancePayoff payoff, ConditionalSumOfSquares squares, OptionalDouble controlMean) {
        this.payoff = payoff;
        this.realized = payoff.realized();
        this.parts = payoff.parts();
        this.squares = squares;
        this.distribution = squares.distribution();
        this.controlMean = controlMean;
    }

    @Override
    public void reset(BlockOutcome outcome) {
        squares.reset();
    }

    @Override
    public void observe(int observation, AssetPaths[] assets, BlockOutcome outcome) {
        int period = realized.periods().endedBy(observation);
        if (period >= 0) {
            squares.add(period, assets[0]);
        }
    }

    @Override
    public void settle(BlockOutcome outcome) {
        squares.settle(means, deviations, control);
        if (controlMean.isPresent()) {
            double factor = realized.factor();
            PathRows.affine(outcome.controls()[0], factor, control, -factor * controlMean.getAsDouble());
        }
        boolean root = payoff.measure() == VarianceMeasure.VOLATILITY;
        double[] x = outcome.reported().length > 0 ? outcome.reported()[0] : unreported;
        for (int p = 0; p < PathRows.SIZE; p++) {
            mean = means[p];
            deviation = deviations[p];
            boolean point = !(deviation > POINT_MASS_WIDTH * mean + LEAST_DEVIATION);
            if (root) {
                x[p] = point ? volatility(0) : volatilityBelow(NORMAL_RANGE) / COVERED_PROBABILITY;
            } else {
                x[p] = realized.accrued() + realized.factor() * mean;
            }
            double put = 0;
            if (parts.puts() != 0) {
                put = point ? Math.max(parts.putStrike() - x[p], 0) : root ? volatilityPut() : variancePut();
            }
            double paid = parts.constant() + parts.linear() * x[p] + parts.puts() * put;
            // Parity leaves rounding of either sign on a worthless call.
            outcome.payoff()[p] = payoff.form() == PayoffForm.SWAP ? paid : Math.max(paid, 0);
            outcome.moneyness()[p] = x[p] - parts.putStrike();
        }
    }

    /** The value of Q at which realised variance is the given one. */
    private double standardised(double variance) {
        return ((variance - realized.accrued()) / realized.factor() - mean) / deviation;
    }

    private double variancePut() {
        return realized.factor() * deviation * distribution.shortfall(standardised(parts.putStrike()));
    }

    private double volatilityPut() {
        double strike = parts.putStrike();
        double edge = Math.min(distribution.normalAt(standardised(strike * strike)), NORMAL_RANGE);
        return edge > -NORMAL_RANGE
                ? Math.max(strike * Normal.cdf(edge) - volatilityBelow(edge), 0) / COVERED_PROBABILITY
                : 0;
    }

    /** The mean of realised volatility times the indicator that the normal variate is below an edge. */
    private double volatilityBelow(double edge) {
        double from = Math.min(Math.max(distribution.normalAt(-mean / deviation), -NORMAL_RANGE), edge);
        return volatility(from) * Normal.cdf(from) + GaussLegendreRule.TWENTY_FOUR.integral(integrand, from, edge);
    }

    private double weightedVolatility(double normal) {
        return volatility(normal) * Normal.density(normal);
    }

    private double volatility(double normal) {
        return Math.sqrt(
                realized.accrued() + realized.factor() * Math.max(mean + deviation * distribution.at(normal), 0));
    }
}
