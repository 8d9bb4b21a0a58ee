package dev.cordillera.pricing.montecarlo.error;

import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.montecarlo.controls.ControlVariateRegression;
import dev.cordillera.pricing.montecarlo.controls.ControlVariateScreen;
import dev.cordillera.pricing.montecarlo.controls.ControlledGraph;
import dev.cordillera.pricing.montecarlo.sampling.PathSample;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
public record MonteCarloEstimator(
        PreparedPayoff prepared,
        IntFunction<PathStatistics> sample,
        @Nullable IntFunction<PathStatistics> probe,
        double biasPerGap,
        ModelVariants variants,
        boolean independent,
        double meanError,
        RareJumpError rareJumps,
        UnseenPathError unseenPaths) {
    /** With fewer paths than this on one side of a kink, the spread of the replicates says too little about that side. */
    public static final int FEW_PATHS = 100;
    /** Doubling the paths hardly ever cuts the true error below this part of what it was. */
    private static final double LEAST_ERROR_RATIO = 0.5;

    private static final double[] NO_CONTROLS = {};

    /** The controls are dropped if they multiply the sampling error by more than this. */
    private static final double MOST_WIDENING = 1.5;

    /** The rounding error of a mean, relative to the payoff's root mean square. */
    private static final double ROUNDING = 1e-14;

    public MonteCarloEstimator probedBy(@Nullable IntFunction<PathStatistics> otherProbe, double otherBiasPerGap) {
        return new MonteCarloEstimator(
                prepared,
                sample,
                otherProbe,
                otherBiasPerGap,
                variants,
                independent,
                meanError,
                rareJumps,
                unseenPaths);
    }

    /**
     * The control variates to use. Coefficients that minimise the variance of single paths can be worse than none on
     * Sobol points, so all are dropped when they clearly widen the spread of the replicates.
     */
    public BitSet controls(int paths) {
        PathStatistics statistics = sample.apply(paths);
        BitSet reliable = ControlVariateScreen.choose(prepared.controls(), statistics);
        return samplingError(statistics, ControlVariateRegression.coefficients(statistics, reliable))
                        <= MOST_WIDENING * samplingError(statistics, NO_CONTROLS)
                ? reliable
                : new BitSet();
    }

    public Estimate estimate(int paths, int probePaths, BitSet controls) {
        PathStatistics statistics = sample.apply(paths);
        double[] coefficients = coefficients(statistics, controls);
        Estimate sampled = mean(paths, probePaths, some -> some.replicates(coefficients));
        double earlyStopping = earlyStoppingError(paths, coefficients, sampled.samplingError());
        double unseen = Math.max(
                rareSideError(statistics) + unseenPaths.on(statistics),
                rareJumps.on(statistics, coefficients).error());
        double means = meanError * Arrays.stream(coefficients).map(Math::abs).sum();
        double fitted = probe == null ? coefficientError(statistics, coefficients, means) * sampled.samplingError() : 0;
        double rounding = ROUNDING * Math.sqrt(statistics.meanProduct(statistics.controls(), statistics.controls()));
        return sampled.withErrors(
                Math.sqrt(earlyStopping * earlyStopping + unseen * unseen + means * means + fitted * fitted), rounding);
    }

    private double[] coefficients(PathStatistics statistics, BitSet controls) {
        return ControlVariateRegression.coefficients(
                statistics, ControlVariateScreen.keep(controls, prepared.controls(), statistics));
    }

    /** The coefficients of the controls that are no hedges, when those are used alone; none if all are 0. */
    public double[] unhedgedCoefficients(int paths, BitSet controls) {
        int[] unhedged = IntStream.range(0, prepared.controls().size())
                .filter(i -> prepared.controls().get(i) != ControlVariateKind.HEDGE)
                .toArray();
        BitSet used = new BitSet();
        Arrays.stream(unhedged).filter(controls::get).forEach(used::set);
        double[] all = coefficients(sample.apply(paths), used);
        return Arrays.stream(all).allMatch(each -> each == 0)
                ? NO_CONTROLS
                : Arrays.stream(unhedged).mapToDouble(i -> all[i]).toArray();
    }

    public List<Estimate> reportedMeans(int paths, int probePaths) {
        return IntStream.range(0, prepared.reportedMeans().size())
                .mapToObj(i -> mean(paths, probePaths, statistics -> statistics.reportedReplicates(i)))
                .toList();
    }

    private Estimate mean(int paths, int probePaths, Function<PathStatistics, double[]> replicates) {
        Estimate sampled = Estimate.ofReplicates(replicates.apply(sample.apply(paths)))
                .withVariantGaps(variants.gaps(paths, sample, replicates));
        if (probe == null) {
            return sampled;
        }
        double[] priced = replicates.apply(sample.apply(probePaths));
        double[] biases = replicates.apply(probe.apply(probePaths));
        Arrays.setAll(biases, r -> biasPerGap * (biases[r] - priced[r]));
        return new Estimate(sampled.value(), sampled.deviations(), biases, 0, 0, sampled.variantGaps());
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
        } else if (paths > PathSample.FIRST_STAGE) {
            least = LEAST_ERROR_RATIO * samplingError(sample.apply(Integer.highestOneBit(paths - 1)), coefficients);
        }
        return Math.sqrt(Math.max(least * least - error * error, 0));
    }

    /**
     * The error from the fitted control coefficients, as a fraction of the sampling error. As in any regression, it
     * grows with the distance of the controls' sample means from their true means, which is large when the paths missed
     * rare jumps. With inexact steps that distance includes their bias, so this is not used.
     */
    private static double coefficientError(PathStatistics statistics, double[] coefficients, double meansError) {
        Estimate shift = Estimate.ofReplicates(statistics.replicates(NO_CONTROLS))
                .plus(-1, Estimate.ofReplicates(statistics.replicates(coefficients)));
        double noise = shift.samplingError() + meansError;
        return noise > 0 ? Math.abs(shift.value()) / noise / Math.sqrt(PathStatistics.REPLICATES - 1) : 0;
    }

    /**
     * The allowance for a side of the kink that few paths reach: the Poisson error of those paths, and of one more at a
     * typical distance beyond it. It fades to zero at {@value #FEW_PATHS} paths.
     */
    private double rareSideError(PathStatistics statistics) {
        PreparedPayoff.PayoffKink kink = prepared.kink();
        double count = (double) statistics.rarerSidePaths();
        double typical = statistics.moneynessDeviation();
        double reached = Math.sqrt(statistics.rarerSideSquares());
        if (kink.reach() > 0) {
            typical = kink.reach();
            reached = Math.min(reached, typical * Math.sqrt(count));
        }
        double unseen = kink.slope() * typical + kink.jump();
        double seen = kink.slope() * reached + kink.jump() * Math.sqrt(count);
        double rare = Math.sqrt(unseen * unseen + seen * seen) * Math.max(1 - count / FEW_PATHS, 0);
        // On Sobol points every replicate can count the same paths past a jump, and then they have no spread at all.
        return Math.max(rare, kink.jump()) / (double) statistics.paths();
    }

    public MonteCarloPlan.OnePathEffect onePathEffect(int paths, BitSet controls) {
        PathStatistics statistics = sample.apply(paths);
        double spread = Math.sqrt(Math.max(statistics.covariance(statistics.controls(), statistics.controls()), 0));
        return new MonteCarloPlan.OnePathEffect(
                Math.max(spread, prepared.kink().jump() + unseenPaths.jump(statistics)) / paths,
                rareJumps.on(statistics, coefficients(statistics, controls)).ofOne());
    }

    private static double samplingError(PathStatistics statistics, double[] coefficients) {
        return Estimate.ofReplicates(statistics.replicates(coefficients)).samplingError();
    }

    /** The reported means, and those of the payments. Each payment takes its own terms of the controls, so they sum to the price. */
    public PricerFigures figures(int paths, int probePaths, BitSet controls) {
        List<Estimate> estimates = reportedMeans(paths, probePaths);
        Map<ReportedMean, Double> means = new EnumMap<>(ReportedMean.class);
        for (int i = 0; i < estimates.size(); i++) {
            means.put(prepared.reportedMeans().get(i), estimates.get(i).value());
        }
        PathStatistics statistics = sample.apply(paths);
        double[] coefficients = coefficients(statistics, controls);
        List<PricerFigures.ExpectedPayment> payments = new ArrayList<>();
        for (int at = 0; at < prepared.sums(); at += ControlledGraph.FIRST_CONTROL + coefficients.length) {
            double mean = statistics.meanOfSum(at + ControlledGraph.AMOUNT);
            for (int i = 0; i < coefficients.length; i++) {
                mean -= coefficients[i] == 0
                        ? 0
                        : coefficients[i] * statistics.meanOfSum(at + ControlledGraph.FIRST_CONTROL + i);
            }
            payments.add(new PricerFigures.ExpectedPayment(
                    mean, Math.min(statistics.meanOfSum(at + ControlledGraph.PROBABILITY), 1)));
        }
        return PricerFigures.ofMeans(means).withPayments(payments);
    }
}
