package dev.cordillera.pricing.montecarlo;

import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.conditional.ConditionalMonteCarlo;
import dev.cordillera.pricing.montecarlo.sampling.SimulationSettings;
import dev.cordillera.pricing.montecarlo.sampling.Stratification;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prices any path payoff under any model that simulates. */
public final class MonteCarloPricer implements Pricer<MonteCarlo> {
    private final Function<PricingProblem, Optional<Estimate>> quickPricer;

    /**
     * Creates the pricer.
     *
     * @param quickPricer gives the exact means of simpler payoffs, for control variates
     */
    public MonteCarloPricer(Function<PricingProblem, Optional<Estimate>> quickPricer) {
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
    public boolean takesAnyDividends() {
        return true;
    }

    @Override
    public PricerOffer offer(PricingProblem problem, MonteCarlo method) {
        if (!(problem.payoff() instanceof PathPayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        Optional<String> obstacle = Stratification.obstacle(problem, method)
                .or(() -> problem.dynamics()
                        .find(Simulable.class)
                        .flatMap(paths -> PathEstimator.obstacle(payoff, paths, problem.tails())));
        if (obstacle.isPresent()) {
            return PricerOffer.declined(obstacle.get());
        }
        if (method.conditioning() != null && method.conditioning() != Conditioning.NONE) {
            ConditionalMonteCarlo scheme = new ConditionalMonteCarlo(method.conditioning());
            return scheme.obstacle(problem)
                    .map(PricerOffer::declined)
                    .orElseGet(() ->
                            PricerOffer.of(() -> scheme.value(problem, conditioned -> run(conditioned, method))));
        }
        return PricerOffer.needing(problem, Simulable.class, "paths to simulate", dynamics -> run(problem, method));
    }

    /** A lower bound on the path-steps of a problem that this pricer offers to price. */
    public static double leastWork(PricingProblem problem, MonteCarlo method) {
        InitialSimulationSize first = InitialSimulationSize.of(
                SimulatedPayoff.timeline(problem),
                problem.dynamics().find(Simulable.class).orElseThrow(),
                method,
                SimulationSettings.of(method, problem).scheme());
        return first.stepping().work(problem.assets().size(), first.paths(), first.probePaths());
    }

    private Valuation run(PricingProblem problem, MonteCarlo method) {
        Simulable dynamics = problem.dynamics().find(Simulable.class).orElseThrow();
        return new AdaptiveSimulation(problem, (PathPayoff) problem.payoff(), dynamics, method, quickPricer).run();
    }
}
