package dev.cordillera.pricing.montecarlo;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.Leg;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.dynamics.SquaredReturns;
import dev.cordillera.model.dynamics.VarianceState;
import dev.cordillera.paths.StateMean;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.VarianceOutlook;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Supplies the exact means that a payoff's control variates need, from the model's capabilities and the quick pricers,
 * and sums their errors.
 */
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
    public Optional<List<StateMean>> given(Leg leg, OpenPeriods periods, double[] means, double deviation) {
        if (problem.dynamics().find(IndependentIncrements.class).isPresent()) {
            return Optional.of(
                    Arrays.stream(means).mapToObj(StateMean::constant).toList());
        }
        return problem.dynamics().find(VarianceState.class).flatMap(model -> {
            LegMeans legs = new LegMeans(model, leg, periods, deviation, problem.execution());
            List<StateMean> given = new ArrayList<>();
            for (int i = 0; i < means.length; i++) {
                Optional<StateMean> mean =
                        periods.years()[i] > 0 ? legs.of(i) : Optional.of(StateMean.constant(means[i]));
                if (mean.isEmpty()) {
                    return Optional.empty();
                }
                given.add(mean.get());
            }
            error += means.length * legs.error();
            return Optional.of(given);
        });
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
        return problem.tails();
    }

    /** The sum of the errors of the means given out. */
    double error() {
        return error;
    }
}
