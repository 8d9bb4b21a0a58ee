package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.SquaredReturns;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.VarianceOutlook;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Answers a payoff's questions from the model's capabilities and the quick pricers, and totals their errors. */
final class ModelExpectations implements Expectations {
    private final Problem problem;
    private final Function<Problem, Optional<Estimate>> quickPricer;
    private final boolean enabled;
    private double error;

    ModelExpectations(Problem problem, Function<Problem, Optional<Estimate>> quickPricer, boolean enabled) {
        this.problem = problem;
        this.quickPricer = quickPricer;
        this.enabled = enabled;
    }

    @Override
    public OptionalDouble of(Payoff simpler) {
        Optional<Estimate> mean = enabled ? quickPricer.apply(problem.withPayoff(simpler)) : Optional.empty();
        if (mean.isEmpty()) {
            return OptionalDouble.empty();
        }
        error += mean.get().error();
        return OptionalDouble.of(mean.get().value());
    }

    @Override
    public Optional<VarianceOutlook> squares(OpenPeriods periods) {
        return problem.dynamics()
                .find(SquaredReturns.class)
                .filter(model -> enabled)
                .map(model -> model.outlook(periods.years(), periods.drifts()));
    }

    @Override
    public double required(Payoff simpler) {
        return quickPricer
                .apply(problem.withPayoff(simpler))
                .map(Estimate::value)
                .orElse(Double.NaN);
    }

    @Override
    public Tails tails() {
        return problem.dynamics().find(Simulable.class).map(Simulable::tails).orElse(Tails.LIGHT);
    }

    /** The sum of the errors of the means given out. */
    double error() {
        return error;
    }
}
