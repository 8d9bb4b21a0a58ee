package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.montecarlo.sampling.PathSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A payoff to simulate.
 *
 * @param problems give the dynamics and timelines of the paths that it observes: one for a price, more for a Greek
 */
record SimulatedPayoff(PathPayoff payoff, List<PricingProblem> problems) {
    static Optional<SimulatedPayoff> of(PricingProblem problem) {
        return problem.payoff() instanceof PathPayoff payoff
                        && problem.dynamics()
                                .find(Simulable.class)
                                .filter(paths -> payoff.obstacle(paths.tails()).isEmpty())
                                .isPresent()
                ? Optional.of(new SimulatedPayoff(payoff, List.of(problem)))
                : Optional.empty();
    }

    List<PathSet> pathSets(Function<Timeline, TimeGrid> grids) {
        return problems.stream()
                .map(problem -> new PathSet(
                        problem.dynamics().find(Simulable.class).orElseThrow(),
                        grids.apply(((PathPayoff) problem.payoff()).timeline()),
                        problem.assets().size()))
                .toList();
    }
}
