package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.conditional.ConditionalScheme;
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
        Optional<String> obstacle = Strata.obstacle(problem, method)
                .or(() -> problem.dynamics().find(Simulable.class).flatMap(paths -> payoff.obstacle(paths.tails())));
        if (obstacle.isPresent()) {
            return Offer.declined(obstacle.get());
        }
        if (method.conditioning() != null && method.conditioning() != Conditioning.NONE) {
            ConditionalScheme scheme = new ConditionalScheme(method.conditioning());
            return scheme.obstacle(problem)
                    .map(Offer::declined)
                    .orElseGet(() -> Offer.of(() -> scheme.value(problem, conditioned -> run(conditioned, method))));
        }
        return Offer.needing(problem, Simulable.class, "paths to simulate", dynamics -> run(problem, method));
    }

    /** A lower bound on the path-steps of a problem that this pricer offers to price. */
    public static double leastWork(Problem problem, MonteCarlo method) {
        FirstRound first = FirstRound.of(
                ((PathPayoff) problem.payoff()).timeline(),
                problem.dynamics().find(Simulable.class).orElseThrow(),
                method,
                Settings.of(method, problem).scheme());
        return first.stepping().work(problem.assets().size(), first.paths(), first.probePaths());
    }

    private Valuation run(Problem problem, MonteCarlo method) {
        Simulable dynamics = problem.dynamics().find(Simulable.class).orElseThrow();
        return new AdaptiveRun(problem, (PathPayoff) problem.payoff(), dynamics, method, quickPricer).run();
    }
}
