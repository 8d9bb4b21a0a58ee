package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.montecarlo.PathEstimator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Conditional Monte Carlo: turns a problem on discretely sampled variance into one on the variance's path alone. */
public record ConditionalMonteCarlo(Conditioning conditioning) {
    /** Why the scheme does not apply, if it does not. */
    public Optional<String> obstacle(PricingProblem problem) {
        return lack(problem).map(lack -> "conditioning " + conditioning + " " + lack + ", so use conditioning NONE");
    }

    private static Optional<String> lack(PricingProblem problem) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            return Optional.of("is for variance and volatility products");
        }
        if (payoff.realized().weighted()) {
            return Optional.of("does not simulate the prices that corridor and gamma weights depend on");
        }
        if (payoff.realized().simulatedTerm() != null) {
            return Optional.of(
                    "does not simulate the prices that " + payoff.realized().simulatedTerm() + " depends on");
        }
        if (payoff.approximatesDividends()) {
            return Optional.of("does not simulate the prices that these dividends make the returns depend on");
        }
        if (payoff.realized().continuous()) {
            return Optional.of("approximates discrete sampling, and this contract's is continuous");
        }
        Optional<String> lost = problem.dynamics().reasonForLacking(StochasticVolatilityPaths.class);
        if (lost.isPresent()) {
            return Optional.of("does not apply, as " + lost.get());
        }
        StochasticVolatilityPaths model =
                problem.dynamics().find(StochasticVolatilityPaths.class).orElse(null);
        if (model == null || !model.conditionallyNormal()) {
            return Optional.of("needs a random variance, given which returns are normal (HESTON, THREE_HALVES, LOG_OU,"
                    + " BERGOMI, BERGOMI_TWO_FACTOR, HULL_WHITE, or SABR with beta 1)");
        }
        OpenPeriods periods = payoff.realized().periods();
        if (problem.clock().between(periods.start(), periods.end()) == 0) {
            return Optional.of("needs periods in which trading time passes");
        }
        return problem.tails()
                .ofVariance(periods.end(), payoff.measure() == VarianceMeasure.VARIANCE ? 1 : 0.5)
                .filter(tail -> payoff.form() != PayoffForm.PUT && !payoff.capped())
                .map(tail -> "can price only puts and capped swaps when " + tail.reason());
    }

    /**
     * Prices a problem that has no obstacle.
     *
     * @param engine simulates the conditioned problem
     */
    public Valuation value(PricingProblem problem, Function<PricingProblem, Valuation> engine) {
        Valuation valuation = engine.apply(conditioned(problem));
        return valuation
                .withPlan(new ConditionedPlan(this, (MonteCarloPlan) Objects.requireNonNull(valuation.plan())))
                .withWarning(Warning.approximation("conditioning " + conditioning
                        + " approximates the law of the squared returns, and errorEstimate leaves that bias out;"
                        + " it is largest with few returns left and far from the money"));
    }

    private PricingProblem conditioned(PricingProblem problem) {
        StochasticVolatilityPaths model =
                problem.dynamics().find(StochasticVolatilityPaths.class).orElseThrow();
        return problem.withPayoff(new ConditionalVariancePayoff((VariancePayoff) problem.payoff(), conditioning))
                .withDynamics(problem.dynamics().preferring(new VarianceOnlyPaths(model, conditioning)));
    }

    /** Conditions each bumped problem in turn. It refuses observers, since its paths hold no prices. */
    private record ConditionedPlan(ConditionalMonteCarlo scheme, MonteCarloPlan simulation) implements MonteCarloPlan {
        @Override
        public double work() {
            return simulation.work();
        }

        @Override
        public int paths() {
            return simulation.paths();
        }

        @Override
        public MonteCarloPlan enlarged(int factor) {
            return new ConditionedPlan(scheme, simulation.enlarged(factor));
        }

        /** The conditioned payoff has no kink for a path to cross. */
        @Override
        public OnePathEffect onePathEffect() {
            return new OnePathEffect(0, 0);
        }

        @Override
        public List<Estimate> observe(PathEstimator observer, List<PricingProblem> problems) {
            throw new UnsupportedCombination(
                    "/method/conditioning", "simulates no prices for this estimator to read; use NONE");
        }

        @Override
        public Optional<Estimate> reprice(PricingProblem moved) {
            return repriceAll(List.of(moved)).get(0);
        }

        @Override
        public List<Optional<Estimate>> repriceAll(List<PricingProblem> moved) {
            Iterator<Optional<Estimate>> means = simulation
                    .repriceAll(moved.stream()
                            .filter(problem -> lack(problem).isEmpty())
                            .map(scheme::conditioned)
                            .toList())
                    .iterator();
            List<Optional<Estimate>> all = new ArrayList<>();
            for (PricingProblem problem : moved) {
                all.add(lack(problem).isEmpty() ? means.next() : Optional.empty());
            }
            return all;
        }
    }
}
