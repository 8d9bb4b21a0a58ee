package dev.cordillera.pricing.montecarlo;

import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.LinearisedMean;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.controls.ControlledGraph;
import dev.cordillera.pricing.montecarlo.error.MonteCarloEstimator;
import dev.cordillera.pricing.montecarlo.sampling.PathStatistics;
import dev.cordillera.pricing.montecarlo.sampling.SimulationSettings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The steps, paths, seed and control variates that a simulation used. Problems repriced together run in one pass on
 * common random numbers, and share the paths too where their dynamics and timelines are equal.
 */
@SuppressWarnings("ArrayRecordComponent")
record FrozenMonteCarloPlan(
        SimulationSettings settings,
        Timeline timeline,
        TimeStepping stepping,
        int paths,
        int probePaths,
        BitSet controls,
        double[] unhedgedCoefficients,
        int assets,
        int rows,
        OnePathEffect onePathEffect,
        Function<PricingProblem, Optional<Estimate>> quickPricer)
        implements MonteCarloPlan {
    /** Assets in one pass, over all its problems. More would leave the processor's cache, and then the heap. */
    private static final int MOST_ASSETS = 64;

    /** Steps in one pass, over all its problems. Each has its own grids, and a model may keep figures for each step. */
    private static final int MOST_STEPS = 100_000;

    @Override
    public double work() {
        return stepping.work(assets, settings.withVariantPaths(paths), probePaths);
    }

    @Override
    public MonteCarloPlan enlarged(int factor) {
        int more = (int) Math.min((long) paths * factor, MonteCarlo.MAX_PATHS);
        int probing = Math.max(probePaths, more / (2 * PathStatistics.REPLICATES) * PathStatistics.REPLICATES);
        return new FrozenMonteCarloPlan(
                settings,
                timeline,
                stepping,
                more,
                probing,
                controls,
                unhedgedCoefficients,
                assets,
                rows,
                onePathEffect.times((double) paths / more),
                quickPricer);
    }

    @Override
    public boolean hasUnstableLeverage(PricingProblem problem) {
        return problem.dynamics()
                .find(Simulable.class)
                .filter(paths -> paths.hasUnstableLeverage(timeline.horizon(), settings.preparation()))
                .isPresent();
    }

    @Override
    public MonteCarloPlan refined(double stepsPerYear, double mostWork) {
        if (stepping.probe() == TimeStepping.BiasProbe.NONE
                || stepping.priceSteps() >= stepsPerYear * timeline.horizon()) {
            return this;
        }
        FrozenMonteCarloPlan finer = new FrozenMonteCarloPlan(
                settings,
                timeline,
                stepping.halved(),
                paths,
                probePaths,
                controls,
                unhedgedCoefficients,
                assets,
                rows,
                onePathEffect,
                quickPricer);
        return finer.work() <= mostWork ? finer.refined(stepsPerYear, mostWork) : this;
    }

    /** Only checks the work limit, and leaves the strikes to be repriced. The strikes of one pass share their paths. */
    @Override
    public Optional<List<LadderPoint>> ladder(PricingProblem base, List<Payoff> restruck) {
        double passes = Math.ceil((double) restruck.size() / problemsInAPass());
        double most = base.limits().repricingPathSteps();
        if (passes * work() > most) {
            throw new WorkLimitExceeded(
                    "/strikeLadder",
                    "needs " + (long) (passes * work()) + " path-steps, and the limit is " + (long) most
                            + "; list fewer strikes, or raise the tolerance");
        }
        return Optional.empty();
    }

    @Override
    public Optional<Estimate> reprice(PricingProblem moved) {
        return repriceAll(List.of(moved)).get(0);
    }

    @Override
    public List<Optional<Estimate>> repriceAll(List<PricingProblem> moved) {
        List<Optional<Estimate>> means = new ArrayList<>(Collections.nCopies(moved.size(), Optional.empty()));
        Map<Integer, SimulatedPayoff> pass = new LinkedHashMap<>();
        for (int i = 0; i < moved.size(); i++) {
            SimulatedPayoff payoff = SimulatedPayoff.of(moved.get(i)).orElse(null);
            if (payoff == null) {
                continue;
            }
            Timeline own = payoff.timeline();
            if (own.sharesStepsWith(timeline)) {
                pass.put(i, payoff);
            } else {
                run(own, Map.of(i, payoff), means);
            }
            if (pass.size() >= problemsInAPass()) {
                run(timeline, pass, means);
                pass.clear();
            }
        }
        if (!pass.isEmpty()) {
            run(timeline, pass, means);
        }
        return means;
    }

    private int problemsInAPass() {
        double bySize = Math.min((double) MOST_ASSETS / assets, (double) MOST_STEPS / stepping.priceSteps());
        return (int) Math.ceil(Math.min(bySize, (double) ControlledGraph.MOST_ROWS / Math.max(rows, 1)));
    }

    private void run(Timeline shocks, Map<Integer, SimulatedPayoff> payoffs, List<Optional<Estimate>> means) {
        List<MonteCarloEstimator> estimators = new JointSimulation(
                        shocks, List.copyOf(payoffs.values()), stepping.matched(shocks), settings, quickPricer)
                .estimators();
        int next = 0;
        for (int index : payoffs.keySet()) {
            means.set(index, Optional.of(estimators.get(next++).estimate(paths, probePaths, controls)));
        }
    }

    @Override
    public List<Estimate> observe(PathEstimator observer, List<PricingProblem> problems) {
        return new JointSimulation(
                        timeline, List.of(new SimulatedPayoff(observer, problems)), stepping, settings, quickPricer)
                .estimators()
                .get(0)
                .reportedMeans(paths, probePaths);
    }

    @Override
    public LinearisedMean linearised(PricingProblem paths, PricingProblem payoff, double mean) {
        return AdjointSimulation.run(this, paths, payoff, mean);
    }
}
