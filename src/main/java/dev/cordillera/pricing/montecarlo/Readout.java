package dev.cordillera.pricing.montecarlo;

import dev.cordillera.paths.Figure;
import dev.cordillera.paths.Scoring;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.SimulatedPlan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one payoff's path statistics into its mean and error. The error combines the spread of the replicates, the
 * time-step bias, and allowances for early stopping, rare events and the control variates.
 *
 * @param sample the statistics of the first n paths
 * @param probe the same on the second grid that measures the step bias, if there is one
 * @param biasPerGap the step bias per unit of the probe's value less the price
 * @param independent whether the paths are independent of each other, as pseudo-random ones are
 * @param meanError the error of the controls' means
 */
record Readout(
        Scoring scoring,
        IntFunction<Sums> sample,
        @Nullable IntFunction<Sums> probe,
        double biasPerGap,
        boolean independent,
        double meanError,
        RareJumpError rareJumps) {
    /** With fewer paths than this on one side of a kink, the spread of the replicates says too little about that side. */
    static final int FEW_PATHS = 100;
    /** Doubling the paths hardly ever cuts the true error below this part of what it was. */
    private static final double LEAST_ERROR_RATIO = 0.5;

    private static final double[] NO_CONTROLS = {};

    /** The controls are dropped if they multiply the sampling error by more than this. */
    private static final double MOST_WIDENING = 1.5;

    /** The rounding error of a mean, relative to the payoff's root mean square. */
    private static final double ROUNDING = 1e-14;

    Readout probedBy(@Nullable IntFunction<Sums> otherProbe, double otherBiasPerGap) {
        return new Readout(scoring, sample, otherProbe, otherBiasPerGap, independent, meanError, rareJumps);
    }

    /**
     * The control variates to use. Coefficients that minimise the variance of single paths can be worse than none on
     * Sobol points, so all are dropped when they clearly widen the spread of the replicates.
     */
    BitSet controls(int paths) {
        Sums sums = sample.apply(paths);
        BitSet reliable = ControlScreen.choose(scoring.controls(), sums);
        return samplingError(sums, Regression.amounts(sums, reliable)) <= MOST_WIDENING * samplingError(sums, NO_CONTROLS)
                ? reliable
                : new BitSet();
    }

    Estimate estimate(int paths, int probePaths, BitSet controls) {
        Sums sums = sample.apply(paths);
        double[] coefficients = coefficients(sums, controls);
        Estimate sampled = mean(paths, probePaths, some -> some.replicates(coefficients));
        double earlyStopping = earlyStoppingError(paths, coefficients, sampled.samplingError());
        double unseen = Math.max(rareSideError(sums), rareJumps.on(sums, coefficients).error());
        double means = meanError * Arrays.stream(coefficients).map(Math::abs).sum();
        double fitted = probe == null ? coefficientError(sums, coefficients, means) * sampled.samplingError() : 0;
        double rounding = ROUNDING * Math.sqrt(sums.meanProduct(sums.controls(), sums.controls()));
        return sampled.withErrors(
                Math.sqrt(earlyStopping * earlyStopping + unseen * unseen + means * means + fitted * fitted), rounding);
    }

    private double[] coefficients(Sums sums, BitSet controls) {
        return Regression.amounts(sums, ControlScreen.keep(controls, scoring.controls(), sums));
    }

    List<Estimate> figures(int paths, int probePaths) {
        return IntStream.range(0, scoring.figures().size())
                .mapToObj(i -> mean(paths, probePaths, sums -> sums.figureReplicates(i)))
                .toList();
    }

    private Estimate mean(int paths, int probePaths, Function<Sums, double[]> replicates) {
        Estimate sampled = Estimate.ofReplicates(replicates.apply(sample.apply(paths)));
        if (probe == null) {
            return sampled;
        }
        double[] priced = replicates.apply(sample.apply(probePaths));
        double[] biases = replicates.apply(probe.apply(probePaths));
        Arrays.setAll(biases, r -> biasPerGap * (biases[r] - priced[r]));
        return new Estimate(sampled.value(), sampled.deviations(), biases, 0, 0);
    }

    /**
     * The allowance for optional stopping. A few replicates can agree by chance, and stopping when their spread first
     * looks small favours that. Added in quadrature, this lifts the error to the standard error of single paths if they
     * are independent, or otherwise to half its value at the previous stage.
     */
    private double earlyStoppingError(int paths, double[] coefficients, double error) {
        double least = 0;
        if (independent) {
            least = Math.sqrt(sample.apply(paths).variance(coefficients) / paths);
        } else if (paths > Sample.FIRST_STAGE) {
            least = LEAST_ERROR_RATIO * samplingError(sample.apply(Integer.highestOneBit(paths - 1)), coefficients);
        }
        return Math.sqrt(Math.max(least * least - error * error, 0));
    }

    /**
     * The error from the fitted control coefficients, as a fraction of the sampling error. As in any regression, it
     * grows with the distance of the controls' sample means from their true means, which is large when the paths missed
     * rare jumps. With inexact steps that distance includes their bias, so this is not used.
     */
    private static double coefficientError(Sums sums, double[] coefficients, double meansError) {
        Estimate shift =
                Estimate.ofReplicates(sums.replicates(NO_CONTROLS)).plus(-1, Estimate.ofReplicates(sums.replicates(coefficients)));
        double noise = shift.samplingError() + meansError;
        return noise > 0 ? Math.abs(shift.value()) / noise / Math.sqrt(Sums.REPLICATES - 1) : 0;
    }

    /**
     * The allowance for a side of the kink that few paths reach: the Poisson error of those paths, and of one more at a
     * typical distance beyond it. It fades to zero at {@value #FEW_PATHS} paths.
     */
    private double rareSideError(Sums sums) {
        Scoring.Kink kink = scoring.kink();
        double count = (double) sums.rarerSide();
        double typical = sums.moneynessDeviation();
        double reached = Math.sqrt(sums.rarerSideSquares());
        if (kink.reach() > 0) {
            typical = kink.reach();
            reached = Math.min(reached, typical * Math.sqrt(count));
        }
        double unseen = kink.slope() * typical + kink.jump();
        double seen = kink.slope() * reached + kink.jump() * Math.sqrt(count);
        double rare = Math.sqrt(unseen * unseen + seen * seen) * Math.max(1 - count / FEW_PATHS, 0);
        // On Sobol points every replicate can count the same paths past a jump, and then they have no spread at all.
        return Math.max(rare, kink.jump()) / (double) sums.paths();
    }

    SimulatedPlan.OnePathEffect onePathEffect(int paths, BitSet controls) {
        Sums sums = sample.apply(paths);
        double spread = Math.sqrt(Math.max(sums.covariance(sums.controls(), sums.controls()), 0));
        return new SimulatedPlan.OnePathEffect(
                Math.max(spread, scoring.kink().jump()) / paths,
                rareJumps.on(sums, coefficients(sums, controls)).ofOne());
    }

    private static double samplingError(Sums sums, double[] coefficients) {
        return Estimate.ofReplicates(sums.replicates(coefficients)).samplingError();
    }

    /** Writes the reported means into the analytics. The result retains none of the simulation's memory. */
    Consumer<Analytics> explanation(int paths, int probePaths) {
        List<Estimate> means = figures(paths, probePaths);
        List<Figure> figures = scoring.figures();
        return analytics -> {
            for (int i = 0; i < figures.size(); i++) {
                double mean = means.get(i).value();
                switch (figures.get(i)) {
                    case FAIR_VARIANCE -> analytics.fairVariance = mean;
                    case FAIR_VOLATILITY -> analytics.fairVolatility = mean;
                    case COUPON_PROBABILITY -> analytics.couponProbability = mean;
                    case DERIVATIVE -> {}
                }
            }
        };
    }
}
