package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.model.dynamics.ConditionalReturnLaw;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.paths.ConditionalMeanSeries;
import dev.cordillera.paths.RemainingVarianceMoments;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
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
public final class ModelExpectations implements Expectations {
    private final PricingProblem problem;
    private final Function<PricingProblem, Optional<Estimate>> quickPricer;
    private final boolean enabled;
    private double error;

    public ModelExpectations(
            PricingProblem problem, Function<PricingProblem, Optional<Estimate>> quickPricer, boolean enabled) {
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
    public Optional<RemainingVarianceMoments> squares(OpenPeriods periods) {
        return problem.dynamics()
                .find(ConditionalSquaredReturns.class)
                .filter(model -> enabled)
                .map(model -> model.outlook(periods.years(), periods.drifts()));
    }

    @Override
    public Optional<List<ConditionalMeanSeries>> given(
            PeriodReturn leg, OpenPeriods periods, double[] means, double deviation) {
        if (problem.dynamics().find(IndependentIncrements.class).isPresent()) {
            return Optional.of(Arrays.stream(means)
                    .mapToObj(ConditionalMeanSeries::constant)
                    .toList());
        }
        return problem.dynamics().find(ConditionalReturnLaw.class).flatMap(model -> {
            CliquetConditionalMeans legs =
                    new CliquetConditionalMeans(model, leg, periods, deviation, problem.execution());
            List<ConditionalMeanSeries> given = new ArrayList<>();
            for (int i = 0; i < means.length; i++) {
                Optional<ConditionalMeanSeries> mean =
                        periods.years()[i] > 0 ? legs.of(i) : Optional.of(ConditionalMeanSeries.constant(means[i]));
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
    public TailDiagnostics tails() {
        return problem.tails();
    }

    /** The sum of the errors of the means given out. */
    public double error() {
        return error;
    }
}
