package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.Figure;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One problem on one stepping: the paths that price it and those that probe its bias, read as an estimate. */
final class Simulation {
    /** With fewer paths than this on one side of a kink, the spread of the replicates says too little about that side. */
    static final int FEW_PATHS = 100;
    /** Doubling the paths hardly ever cuts the true error below this part of what it was. */
    private static final double FASTEST_FALL = 0.5;

    private final Settings settings;
    private final Stepping stepping;
    private final ModelExpectations expectations;
    private final Sample sample;
    private final @Nullable Sample probe;

    Simulation(
            Problem problem,
            PathPayoff payoff,
            Simulable dynamics,
            Stepping stepping,
            Settings settings,
            Function<Problem, Optional<Estimate>> quickPricer) {
        this.settings = settings;
        this.stepping = stepping;
        this.expectations = new ModelExpectations(problem, quickPricer, settings.controlVariates());
        Timeline timeline = payoff.timeline();
        TimeGrid grid = stepping.priceGrid(timeline);
        Scoring scoring = payoff.scoring(grid.observedYears(), expectations);
        this.sample = new Sample(problem, dynamics, grid, scoring, settings);
        if (stepping.probe() == Stepping.Probe.NONE) {
            this.probe = null;
        } else {
            TimeGrid other = stepping.probeGrid(timeline);
            boolean sameObservations = Arrays.equals(other.observedYears(), grid.observedYears());
            Scoring probed = sameObservations ? scoring : payoff.scoring(other.observedYears(), expectations);
            this.probe = new Sample(problem, dynamics, other, probed, settings);
        }
    }

    Stepping stepping() {
        return stepping;
    }

    /**
     * Whether to use the controls. Amounts that are best for single paths can be worse than none on Sobol points, so they
     * are dropped when they clearly widen the spread of the replicates.
     */
    boolean controlsHelp(int paths) {
        Sums sums = sample.upTo(paths);
        return settings.controlVariates()
                && samplingError(sums, Regression.amounts(sums)) <= 1.5 * samplingError(sums, new double[0]);
    }

    Estimate estimate(int paths, int probePaths, boolean controlled) {
        Sums sums = sample.upTo(paths);
        double[] amounts = controlled ? Regression.amounts(sums) : new double[0];
        Estimate sampled = Estimate.ofReplicates(sums.replicates(amounts));
        double lucky = luckyStop(paths, amounts, sampled.samplingError());
        double unseen = unseenSide(sums);
        double means =
                expectations.error() * Arrays.stream(amounts).map(Math::abs).sum();
        double rounding = 1e-14 * Math.sqrt(sums.meanProduct(sums.controls(), sums.controls()));
        return new Estimate(
                sampled.value(),
                sampled.deviations(),
                stepBiases(probePaths, amounts),
                Math.sqrt(lucky * lucky + unseen * unseen + means * means),
                rounding);
    }

    private double[] stepBiases(int probePaths, double[] amounts) {
        if (probe == null) {
            return new double[0];
        }
        double[] priced = sample.upTo(probePaths).replicates(amounts);
        double[] biases = probe.upTo(probePaths).replicates(amounts);
        Arrays.setAll(biases, r -> stepping.probe().biasPerGap * (biases[r] - priced[r]));
        return biases;
    }

    /** Stopping when the spread first looks small favours luck. This adds back what fell faster than it truly can. */
    private double luckyStop(int paths, double[] amounts, double error) {
        if (paths <= Sample.FIRST_STAGE) {
            return 0;
        }
        double least = FASTEST_FALL * samplingError(sample.upTo(Integer.highestOneBit(paths - 1)), amounts);
        return Math.sqrt(Math.max(least * least - error * error, 0));
    }

    /** The Poisson error of the count on a rarely reached side, which is not zero even when no path got there. */
    private double unseenSide(Sums sums) {
        Scoring.Kink kink = sample.scoring().kink();
        double size = kink.slope() * sums.moneynessDeviation() + kink.jump();
        double count = (double) sums.rarerSide();
        return size * Math.sqrt(1 + count) * Math.max(1 - count / FEW_PATHS, 0) / (double) sums.paths();
    }

    private static double samplingError(Sums sums, double[] amounts) {
        return Estimate.ofReplicates(sums.replicates(amounts)).samplingError();
    }

    long paying(int paths) {
        return sample.upTo(paths).paying();
    }

    /** The figures' means, detached from the simulation's memory. */
    Consumer<Analytics> explanation(int paths) {
        Sums sums = sample.upTo(paths);
        List<Figure> figures = sample.scoring().figures();
        return analytics -> {
            for (int i = 0; i < figures.size(); i++) {
                double mean = sums.figure(i);
                switch (figures.get(i)) {
                    case FAIR_VARIANCE -> analytics.fairVariance = mean;
                    case FAIR_VOLATILITY -> analytics.fairVolatility = mean;
                    case COUPON_PROBABILITY -> analytics.couponProbability = mean;
                }
            }
        };
    }

    long pathsRun() {
        return (long) sample.pathsRun() + (probe == null ? 0 : probe.pathsRun());
    }
}
