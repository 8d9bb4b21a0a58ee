package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan;
import dev.cordillera.pricing.Problem;
import java.util.Optional;
import java.util.function.Function;

/** The steps, paths, seed and use of controls that a simulation settled on. */
record FrozenSimulation(
        Settings settings,
        Stepping stepping,
        int paths,
        int probePaths,
        boolean controlled,
        Function<Problem, Optional<Estimate>> quickPricer)
        implements Plan {
    @Override
    public Optional<Estimate> reprice(Problem moved) {
        if (!(moved.payoff() instanceof PathPayoff payoff)) {
            return Optional.empty();
        }
        return moved.dynamics()
                .find(Simulable.class)
                .map(dynamics -> new Simulation(
                                moved, payoff, dynamics, stepping.matched(payoff.timeline()), settings, quickPricer)
                        .estimate(paths, probePaths, controlled));
    }
}
