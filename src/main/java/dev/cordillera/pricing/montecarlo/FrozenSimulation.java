package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.failure.WorkLimit;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.SimulatedPlan;
import dev.cordillera.pricing.method.MonteCarlo;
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
record FrozenSimulation(
        Settings settings,
        Timeline timeline,
        Stepping stepping,
        int paths,
        int probePaths,
        BitSet controls,
        int assets,
        OnePathEffect onePathEffect,
        Function<Problem, Optional<Estimate>> quickPricer)
        implements SimulatedPlan {
    /** Assets in one pass, over all its problems. More would leave the processor's cache, and then the heap. */
    private static final int MOST_ASSETS = 64;

    /** Steps in one pass, over all its problems. Each has its own grids, and a model may keep figures for each step. */
    private static final int MOST_STEPS = 100_000;

    @Override
    public double work() {
        return stepping.work(assets, paths, probePaths);
    }

    @Override
    public SimulatedPlan enlarged(int factor) {
        int more = (int) Math.min((long) paths * factor, MonteCarlo.MOST_PATHS);
        int probing = Math.max(probePaths, more / (2 * Sums.REPLICATES) * Sums.REPLICATES);
        return new FrozenSimulation(
                settings,
                timeline,
                stepping,
                more,
                probing,
                controls,
                assets,
                onePathEffect.times((double) paths / more),
                quickPricer);
    }

    /** Only checks the work limit, and leaves the strikes to be repriced. The strikes of one pass share their paths. */
    @Override
    public Optional<List<Rung>> ladder(Problem base, List<Payoff> restruck) {
        double passes = Math.ceil((double) restruck.size() / problemsInAPass());
        double most = base.limits().repricingPathSteps();
        if (passes * work() > most) {
            throw new WorkLimit(
                    "/strikeLadder",
                    "needs " + (long) (passes * work()) + " path-steps, and the limit is " + (long) most
                            + "; list fewer strikes, or raise the tolerance");
        }
        return Optional.empty();
    }

    @Override
    public Optional<Estimate> reprice(Problem moved) {
        return repriceAll(List.of(moved)).get(0);
    }

    @Override
    public List<Optional<Estimate>> repriceAll(List<Problem> moved) {
        List<Optional<Estimate>> means = new ArrayList<>(Collections.nCopies(moved.size(), Optional.empty()));
        Map<Integer, Subject> pass = new LinkedHashMap<>();
        for (int i = 0; i < moved.size(); i++) {
            Subject payoff = Subject.of(moved.get(i)).orElse(null);
            if (payoff == null) {
                continue;
            }
            Timeline own = payoff.payoff().timeline();
            if (own.years().length == timeline.years().length && own.focus() == timeline.focus()) {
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
        return (int) Math.ceil(Math.min((double) MOST_ASSETS / assets, (double) MOST_STEPS / stepping.priceSteps()));
    }

    private void run(Timeline shocks, Map<Integer, Subject> payoffs, List<Optional<Estimate>> means) {
        List<Readout> estimators = new Simulation(
                        shocks, List.copyOf(payoffs.values()), stepping.matched(shocks), settings, quickPricer)
                .readouts();
        int next = 0;
        for (int index : payoffs.keySet()) {
            means.set(index, Optional.of(estimators.get(next++).estimate(paths, probePaths, controls)));
        }
    }

    @Override
    public List<Estimate> observe(PathPayoff observer, List<Problem> problems) {
        return new Simulation(timeline, List.of(new Subject(observer, problems)), stepping, settings, quickPricer)
                .readouts()
                .get(0)
                .figures(paths, probePaths);
    }
}
