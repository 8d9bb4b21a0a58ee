package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.MonteCarlo;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prices any path payoff under any model that simulates. */
public final class MonteCarloPricer implements Pricer<MonteCarlo> {
    private final Function<Problem, Optional<Estimate>> quickPricer;

    /**
     * Creates the pricer.
     *
     * @param quickPricer gives the exact means of simpler payoffs, for control variates
     */
    public MonteCarloPricer(Function<Problem, Optional<Estimate>> quickPricer) {
        this.quickPricer = quickPricer;
    }

    @Override
    public Class<MonteCarlo> method() {
        return MonteCarlo.class;
    }

    @Override
    public MonteCarlo defaults(@Nullable Double tolerance) {
        return MonteCarlo.toTolerance(tolerance);
    }

    @Override
    public Offer offer(Problem problem, MonteCarlo method) {
        if (!(problem.payoff() instanceof PathPayoff payoff)) {
            return Offer.NOT_ITS_KIND;
        }
        Optional<String> obstacle =
                problem.dynamics().find(Simulable.class).flatMap(paths -> payoff.obstacle(paths.tails()));
        if (obstacle.isPresent()) {
            return Offer.declined(obstacle.get());
        }
        return Offer.needing(
                problem,
                Simulable.class,
                "paths to simulate",
                dynamics -> new AdaptiveRun(problem, payoff, dynamics, method, quickPricer).run());
    }
}
