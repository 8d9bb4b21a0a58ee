package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.contract.payoff.VariancePayoff.Form;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.model.dynamics.StochasticVolatility;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.SimulatedPlan;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Conditioning;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Conditional Monte Carlo: turns a problem on discretely sampled variance into one on the variance's path alone. */
public record ConditionalScheme(Conditioning conditioning) {
    /** Why the scheme does not apply, if it does not. */
    public Optional<String> obstacle(Problem problem) {
        return lack(problem).map(lack -> "conditioning " + conditioning + " " + lack + ", so use conditioning NONE");
    }

    private static Optional<String> lack(Problem problem) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            return Optional.of("is for variance and volatility products");
        }
        if (payoff.realized().weighted()) {
            return Optional.of("does not simulate the prices that corridor and gamma weights depend on");
        }
        if (payoff.realized().continuous()) {
            return Optional.of("approximates discrete sampling, and this contract's is continuous");
        }
        StochasticVolatility model =
                problem.dynamics().find(StochasticVolatility.class).orElse(null);
        if (model == null || !model.conditionallyNormal()) {
            return Optional.of("needs a random variance, given which returns are normal (HESTON, THREE_HALVES, LOG_OU,"
                    + " BERGOMI, HULL_WHITE, or SABR with beta 1)");
        }
        return model.tails()
                .ofVariance(payoff.realized().periods().end(), payoff.measure() == Measure.VARIANCE ? 1 : 0.5)
                .filter(tail -> payoff.form() != Form.PUT && !payoff.capped())
                .map(tail -> "can price only puts and capped swaps when " + tail.reason());
    }

    /**
     * Prices a problem that has no obstacle.
     *
     * @param engine simulates the conditioned problem
     */
    public Valuation value(Problem problem, Function<Problem, Valuation> engine) {
        Valuation valuation = engine.apply(conditioned(problem));
        return valuation
                .planned(new ConditionedPlan(this, (SimulatedPlan) Objects.requireNonNull(valuation.plan())))
                .warning(Warning.approximation("conditioning " + conditioning
                        + " approximates the law of the squared returns, and errorEstimate leaves that bias out;"
                        + " it is largest with few returns left and far from the money"));
    }

    private Problem conditioned(Problem problem) {
        StochasticVolatility model =
                problem.dynamics().find(StochasticVolatility.class).orElseThrow();
        return problem.withPayoff(new ConditionalPayoff((VariancePayoff) problem.payoff(), conditioning))
                .withDynamics(problem.dynamics().preferring(new VariancePaths(model, conditioning)));
    }

    /** Conditions each bumped problem in turn. It refuses observers, since its paths hold no prices. */
    private record ConditionedPlan(ConditionalScheme scheme, SimulatedPlan simulation) implements SimulatedPlan {
        @Override
        public double work() {
            return simulation.work();
        }

        @Override
        public SimulatedPlan enlarged(int factor) {
            return new ConditionedPlan(scheme, simulation.enlarged(factor));
        }

        /** The conditioned payoff has no kink for a path to cross. */
        @Override
        public OnePathEffect onePathEffect() {
            return new OnePathEffect(0, 0);
        }

        @Override
        public List<Estimate> observe(PathPayoff observer, List<Problem> problems) {
            throw new UnsupportedCombination(
                    "/method/conditioning", "simulates no prices for this estimator to read; use NONE");
        }

        @Override
        public Optional<Estimate> reprice(Problem moved) {
            return repriceAll(List.of(moved)).get(0);
        }

        @Override
        public List<Optional<Estimate>> repriceAll(List<Problem> moved) {
            Iterator<Optional<Estimate>> means = simulation
                    .repriceAll(moved.stream()
                            .filter(problem -> lack(problem).isEmpty())
                            .map(scheme::conditioned)
                            .toList())
                    .iterator();
            List<Optional<Estimate>> all = new ArrayList<>();
            for (Problem problem : moved) {
                all.add(lack(problem).isEmpty() ? means.next() : Optional.empty());
            }
            return all;
        }
    }
}
