package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A payoff to simulate.
 *
 * @param problems give the dynamics and timelines of the paths that it observes: one for a price, more for a Greek
 */
record Subject(PathPayoff payoff, List<Problem> problems) {
    static Optional<Subject> of(Problem problem) {
        return problem.payoff() instanceof PathPayoff payoff
                        && problem.dynamics()
                                .find(Simulable.class)
                                .filter(paths -> payoff.obstacle(paths.tails()).isEmpty())
                                .isPresent()
                ? Optional.of(new Subject(payoff, List.of(problem)))
                : Optional.empty();
    }

    List<World> worlds(Function<Timeline, TimeGrid> grids) {
        return problems.stream()
                .map(problem -> new World(
                        problem.dynamics().find(Simulable.class).orElseThrow(),
                        grids.apply(((PathPayoff) problem.payoff()).timeline()),
                        problem.assets().size()))
                .toList();
    }
}
