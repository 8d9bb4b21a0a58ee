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
 * Turns one subject's sums into estimates.
 *
 * @param sample the sums over a number of paths
 * @param probe the same on the probe's grid, if there is one
 * @param biasPerGap the bias for each unit by which the probe exceeds the price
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
    private static final double FASTEST_FALL = 0.5;

    private static final double[] NONE = {};

    Readout probedBy(@Nullable IntFunction<Sums> otherProbe, double otherBiasPerGap) {
        return new Readout(scoring, sample, otherProbe, otherBiasPerGap, independent, meanError, rareJumps);
    }

    /**
     * The controls to use. Amounts that are best for single paths can be worse than none on Sobol points, so all are dropped
     * when they clearly widen the spread of the replicates.
     */
    BitSet controls(int paths) {
        Sums sums = sample.apply(paths);
        BitSet sound = ControlScreen.choose(scoring.controls(), sums);
        return samplingError(sums, Regression.amounts(sums, sound)) <= 1.5 * samplingError(sums, NONE)
                ? sound
                : new BitSet();
    }

    Estimate estimate(int paths, int probePaths, BitSet controls) {
        Sums sums = sample.apply(paths);
        double[] amounts = amounts(sums, controls);
        Estimate sampled = mean(paths, probePaths, some -> some.replicates(amounts));
        double lucky = luckyStop(paths, amounts, sampled.samplingError());
        double unseen = Math.max(unseenSide(sums), rareJumps.on(sums, amounts).error());
        double means = meanError * Arrays.stream(amounts).map(Math::abs).sum();
        double fitted = probe == null ? extrapolation(sums, amounts, means) * sampled.samplingError() : 0;
        double rounding = 1e-14 * Math.sqrt(sums.meanProduct(sums.controls(), sums.controls()));
        return sampled.withErrors(
                Math.sqrt(lucky * lucky + unseen * unseen + means * means + fitted * fitted), rounding);
    }

    private double[] amounts(Sums sums, BitSet controls) {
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
     * A few replicates can lie close by luck, and stopping when their spread first looks small favours that. This adds
     * back what is below the spread of independent paths, or else what fell faster than it truly can.
     */
    private double luckyStop(int paths, double[] amounts, double error) {
        double least = 0;
        if (independent) {
            least = Math.sqrt(sample.apply(paths).variance(amounts) / paths);
        } else if (paths > Sample.FIRST_STAGE) {
            least = FASTEST_FALL * samplingError(sample.apply(Integer.highestOneBit(paths - 1)), amounts);
        }
        return Math.sqrt(Math.max(least * least - error * error, 0));
    }

    /**
     * The error of the fitted amounts, as a part of the sampling error. As in any regression, it grows with the distance
     * of the controls from their known means, which is long when the paths missed rare jumps. With inexact steps that
     * distance holds their bias too, and says nothing.
     */
    private static double extrapolation(Sums sums, double[] amounts, double meansError) {
        Estimate shift =
                Estimate.ofReplicates(sums.replicates(NONE)).plus(-1, Estimate.ofReplicates(sums.replicates(amounts)));
        double noise = shift.samplingError() + meansError;
        return noise > 0 ? Math.abs(shift.value()) / noise / Math.sqrt(Sums.REPLICATES - 1) : 0;
    }

    /** The Poisson error of the paths on a rarely reached side, and of one more that goes a typical move beyond it. */
    private double unseenSide(Sums sums) {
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
                rareJumps.on(sums, amounts(sums, controls)).ofOne());
    }

    private static double samplingError(Sums sums, double[] amounts) {
        return Estimate.ofReplicates(sums.replicates(amounts)).samplingError();
    }

    /** Writes the figures' means, and holds on to none of the simulation's memory. */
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
