package dev.cordillera.pricing.montecarlo;

import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.montecarlo.sampling.PathSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What to simulate.
 *
 * @param problems give the dynamics and timelines of the paths that it observes: one for a price, more for a Greek
 */
record SimulatedPayoff(PathEstimator estimator, List<PricingProblem> problems) {

    /** A problem to reprice, if it can be simulated. */
    static Optional<SimulatedPayoff> of(PricingProblem problem) {
        return problem.payoff() instanceof PathPayoff payoff
                        && problem.dynamics()
                                .find(Simulable.class)
                                .filter(paths -> PathEstimator.obstacle(payoff, paths, problem.tails())
                                        .isEmpty())
                                .isPresent()
                ? Optional.of(new SimulatedPayoff(PathEstimator.of(payoff, false), List.of(problem)))
                : Optional.empty();
    }

    Timeline timeline() {
        return timeline(problems.get(0));
    }

    /** The observations of a path payoff, in its model's years. */
    static Timeline timeline(PricingProblem problem) {
        return ((PathPayoff) problem.payoff()).timeline().onClock(problem.clock());
    }

    List<PathSet> pathSets(Function<Timeline, TimeGrid> grids) {
        return problems.stream()
                .map(problem -> new PathSet(
                        problem.dynamics().find(Simulable.class).orElseThrow(),
                        grids.apply(timeline(problem)),
                        problem.assets().size()))
                .toList();
    }
}
