package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.Execution;
import dev.cordillera.math.LeastRecentlyUsedCache;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.Sampling;
import dev.cordillera.pricing.montecarlo.controls.ModelExpectations;
import dev.cordillera.pricing.montecarlo.error.ModelVariants;
import dev.cordillera.pricing.montecarlo.error.MonteCarloEstimator;
import dev.cordillera.pricing.montecarlo.error.RareJumpError;
import dev.cordillera.pricing.montecarlo.error.UnseenPathError;
import dev.cordillera.pricing.montecarlo.error.WeakConvergenceOrder;
import dev.cordillera.pricing.montecarlo.sampling.PathSample;
import dev.cordillera.pricing.montecarlo.sampling.PathSet;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import dev.cordillera.pricing.montecarlo.sampling.PayoffOnPaths;
import dev.cordillera.pricing.montecarlo.sampling.SimulationSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Several payoffs simulated on the same time steps and common random numbers: the paths that price them, and those that
 * measure their step bias.
 */
final class JointSimulation {
    /** One payoff's pilots have at most a few models, and the next payoff on the same paths has the same. */
    private static final int PILOT_MODELS = 4;

    private final Timeline timeline;
    private final List<SimulatedPayoff> payoffs;
    private final SimulationSettings settings;
    private final Function<PricingProblem, Optional<Estimate>> quickPricer;
    private final List<ModelExpectations> expectations;
    private final List<PayoffOnPaths> priced = new ArrayList<>();
    private final List<PathSample> samples = new ArrayList<>();
    private final List<MonteCarloEstimator> estimators = new ArrayList<>();
    private final Map<PathVariant, PathSample> variantSamples = new EnumMap<>(PathVariant.class);
    private final LeastRecentlyUsedCache<PathSet, DiscretisedModel> pilotModels =
            new LeastRecentlyUsedCache<>(PILOT_MODELS, pathSet -> 1);
    private TimeStepping stepping;
    private @Nullable PathSample finest;
    private long pilotPaths;

    /**
     * Prepares the paths.
     *
     * @param timeline lays out the shocks; each payoff's own timeline has as many observations
     */
    JointSimulation(
            Timeline timeline,
            List<SimulatedPayoff> payoffs,
            TimeStepping stepping,
            SimulationSettings settings,
            Function<PricingProblem, Optional<Estimate>> quickPricer) {
        this.timeline = timeline;
        this.payoffs = payoffs;
        this.stepping = stepping;
        this.settings = settings;
        this.quickPricer = quickPricer;
        this.expectations = expectations(settings);
        double[] meanErrors = new double[payoffs.size()];
        for (int i = 0; i < payoffs.size(); i++) {
            List<PathSet> pathSets = payoffs.get(i).pathSets(stepping::priceGrid);
            priced.add(new PayoffOnPaths(prepare(i, pathSets), pathSets));
            meanErrors[i] = expectations.get(i).error();
        }
        PathSample sample = sample(stepping.priceGrid(timeline), priced);
        PathSample probe = stepping.probe() == TimeStepping.BiasProbe.NONE ? null : sampleOn(stepping::probeGrid);
        for (int i = 0; i < payoffs.size(); i++) {
            PayoffOnPaths payoff = priced.get(i);
            PathSet pathSet = payoff.pathSets().get(0);
            estimators.add(new MonteCarloEstimator(
                    payoff.prepared(),
                    sums(sample, i),
                    probe == null ? null : sums(probe, i),
                    stepping.biasPerGap(),
                    variants(i),
                    settings.sampling() == Sampling.PSEUDO_RANDOM,
                    meanErrors[i],
                    new RareJumpError(pathSet, other -> pilot(new PayoffOnPaths(payoff.prepared(), List.of(other)))),
                    new UnseenPathError(payoff.prepared(), pathSet, this::pilot)));
        }
    }

    private List<ModelExpectations> expectations(SimulationSettings own) {
        return payoffs.stream()
                .map(payoff -> new ModelExpectations(
                        payoff.problems().get(0), quickPricer, own.controlVariates(), own.preparation()))
                .toList();
    }

    private ModelVariants variants(int payoff) {
        return new ModelVariants(
                settings,
                (variant, paths) ->
                        variantSamples.computeIfAbsent(variant, this::sampleOf).upTo(paths)[payoff]);
    }

    /** The same payoffs under a variant of the model. One with another surface has other means for its controls. */
    private PathSample sampleOf(PathVariant variant) {
        SimulationSettings own = settings.with(settings.preparation().as(variant));
        List<PayoffOnPaths> onPaths = new ArrayList<>(priced);
        if (variant.hasOwnSmiles()) {
            List<ModelExpectations> means = expectations(own);
            for (int i = 0; i < payoffs.size(); i++) {
                List<PathSet> pathSets = priced.get(i).pathSets();
                onPaths.set(
                        i,
                        new PayoffOnPaths(
                                payoffs.get(i).estimator().prepare(observedYears(pathSets), means.get(i)), pathSets));
            }
        }
        PathSample sample = new PathSample(stepping.priceGrid(timeline), onPaths, own, execution());
        samples.add(sample);
        return sample;
    }

    /** Runs one block of paths, and keeps none of its buffers. */
    private PathStatistics pilot(PayoffOnPaths payoff) {
        pilotPaths += PathSample.FIRST_STAGE;
        return new PathSample(stepping.priceGrid(timeline), List.of(payoff), settings, pilotModels::get, execution())
                .upTo(PathSample.FIRST_STAGE)[0];
    }

    private Execution execution() {
        return payoffs.get(0).problems().get(0).execution();
    }

    private PreparedPayoff prepare(int payoff, List<PathSet> pathSets) {
        return payoffs.get(payoff).estimator().prepare(observedYears(pathSets), expectations.get(payoff));
    }

    private static double[] observedYears(List<PathSet> pathSets) {
        return pathSets.get(0).grid().observedYears();
    }

    /** The same payoffs on another grid. */
    private PathSample sampleOn(Function<Timeline, TimeGrid> grids) {
        List<PayoffOnPaths> onPaths = new ArrayList<>();
        for (int i = 0; i < payoffs.size(); i++) {
            List<PathSet> pathSets = payoffs.get(i).pathSets(grids);
            boolean same = Arrays.equals(
                    observedYears(pathSets), observedYears(priced.get(i).pathSets()));
            onPaths.add(new PayoffOnPaths(same ? priced.get(i).prepared() : prepare(i, pathSets), pathSets));
        }
        return sample(grids.apply(timeline), onPaths);
    }

    private PathSample sample(TimeGrid grid, List<PayoffOnPaths> onPaths) {
        PathSample sample = new PathSample(grid, onPaths, settings, execution());
        samples.add(sample);
        return sample;
    }

    /**
     * Measures the order of the step bias by running the probe's paths on a third, finer grid. The first payoff decides
     * the order, and all estimators then use it.
     */
    void measureOrder(int paths, int probePaths, BitSet controls) {
        if (finest == null) {
            finest = sampleOn(stepping::finestGrid);
        }
        MonteCarloEstimator estimator = estimators.get(0);
        Estimate toProbe = estimator.probedBy(estimator.probe(), 1).estimate(paths, probePaths, controls);
        Estimate toFinest = estimator.probedBy(sums(finest, 0), 1).estimate(paths, probePaths, controls);
        stepping = stepping.withOrder(
                stepping.probe() == TimeStepping.BiasProbe.COARSER
                        ? WeakConvergenceOrder.measured(stepping.order(), toProbe, toFinest.times(-1))
                        : WeakConvergenceOrder.measured(
                                stepping.order(), toProbe.times(-1), toProbe.plus(-1, toFinest)));
        estimators.replaceAll(each -> each.probedBy(each.probe(), stepping.biasPerGap()));
    }

    private static IntFunction<PathStatistics> sums(PathSample sample, int reading) {
        return paths -> sample.upTo(paths)[reading];
    }

    TimeStepping stepping() {
        return stepping;
    }

    /** One for each payoff, in order. */
    List<MonteCarloEstimator> estimators() {
        return estimators;
    }

    long pathsRun() {
        return pilotPaths + samples.stream().mapToLong(PathSample::pathsRun).sum();
    }
}
