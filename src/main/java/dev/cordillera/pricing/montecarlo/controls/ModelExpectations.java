package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.model.dynamics.ConditionalReturnLaw;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.FittedMarginals;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.UndriftedDynamics;
import dev.cordillera.paths.ConditionalMeanSeries;
import dev.cordillera.paths.RemainingVarianceMoments;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Supplies the exact means that a payoff's control variates need, from the model's capabilities and the quick pricers,
 * and sums their errors. A quanto's are those of its {@link UndriftedDynamics}.
 */
public final class ModelExpectations {
    private final PricingProblem problem;
    private final Function<PricingProblem, Optional<Estimate>> quickPricer;
    private final boolean quanto;
    private final boolean enabled;
    private final PathPreparation preparation;
    private double error;
    private boolean forAdjoints;
    private boolean consulted;

    public ModelExpectations(
            PricingProblem problem,
            Function<PricingProblem, Optional<Estimate>> quickPricer,
            boolean enabled,
            PathPreparation preparation) {
        this.preparation = preparation;
        Optional<UndriftedDynamics> undrifted = problem.dynamics().find(UndriftedDynamics.class);
        this.problem =
                undrifted.map(own -> problem.withDynamics(own.dynamics())).orElse(problem);
        this.quanto = undrifted.isPresent();
        this.quickPricer = quickPricer;
        this.enabled = enabled;
    }

    /** Makes it serve adjoints. They take no hedges, whose loops and tables do not run backwards, and they have the price's errors. */
    public ModelExpectations forAdjoints() {
        forAdjoints = true;
        return this;
    }

    boolean hedged() {
        return !forAdjoints;
    }

    /** Whether it has given out any figure of the model. */
    public boolean consulted() {
        return consulted;
    }

    PricingProblem problem() {
        return problem;
    }

    /** Whether the payoff's paths have a drift that its means leave out. */
    boolean quanto() {
        return quanto;
    }

    /** Whether the caller wants control variates. */
    boolean enabled() {
        return enabled;
    }

    /** The mean of a simpler payoff on the same asset, if a quick deterministic method gives it. */
    public OptionalDouble of(Payoff simpler) {
        Optional<Estimate> mean = enabled ? quickPricer.apply(problem.withPayoff(simpler)) : Optional.empty();
        if (mean.isEmpty()) {
            return OptionalDouble.empty();
        }
        error += mean.get().error();
        consulted = true;
        return OptionalDouble.of(mean.get().value());
    }

    /** The smile that the model is fitted to give at a time, if it is. */
    Optional<Smile> smile(double years) {
        consulted |= marginals().isPresent();
        return marginals().map(model -> model.smile(problem.clock().at(years), preparation));
    }

    /** Counts the error of the surface's grid in a value of that smile, for a control that explains nearly all of a payoff. */
    void countGridError(double years, ToDoubleFunction<Smile> value) {
        if (!forAdjoints) {
            error += marginals().orElseThrow().gridError(problem.clock().at(years), value, problem.execution());
        }
    }

    private Optional<FittedMarginals> marginals() {
        return problem.dynamics().find(FittedMarginals.class).filter(model -> enabled);
    }

    /** The conditional moments of the squared returns of these periods, if the model has them. */
    Optional<RemainingVarianceMoments> squares(OpenPeriods periods) {
        consulted = true;
        return problem.dynamics()
                .find(ConditionalSquaredReturns.class)
                .filter(model -> enabled)
                .map(model -> model.outlook(periods.years(), periods.drifts()));
    }

    /**
     * The mean of what each period counts, given the model's state at its start, if that can be found.
     *
     * @param means the same seen from now, which is the answer where the state is known or there is none
     * @param deviation roughly that of a counted return, which sets the accuracy
     */
    Optional<List<ConditionalMeanSeries>> given(
            PeriodReturn leg, OpenPeriods periods, double[] means, double deviation) {
        if (problem.dynamics().find(IndependentIncrements.class).isPresent()) {
            return Optional.of(Arrays.stream(means)
                    .mapToObj(ConditionalMeanSeries::constant)
                    .toList());
        }
        return problem.dynamics().find(ConditionalReturnLaw.class).flatMap(model -> {
            OpenPeriods modelPeriods = periods.onClock(problem.clock());
            CliquetConditionalMeans legs =
                    new CliquetConditionalMeans(model, leg, modelPeriods, deviation, problem.execution());
            List<ConditionalMeanSeries> given = new ArrayList<>();
            for (int i = 0; i < means.length; i++) {
                Optional<ConditionalMeanSeries> mean = modelPeriods.years()[i] > 0
                                && modelPeriods.years()[i + 1] > modelPeriods.years()[i]
                        ? legs.of(i)
                        : Optional.of(ConditionalMeanSeries.constant(means[i]));
                if (mean.isEmpty()) {
                    return Optional.empty();
                }
                given.add(mean.get());
            }
            error += means.length * legs.error();
            return Optional.of(given);
        });
    }

    /** The mean of a payoff that parity needs, even when controls are off. It is NaN if it overflows. */
    double required(Payoff simpler) {
        consulted = true;
        return quickPricer
                .apply(problem.withPayoff(simpler))
                .map(Estimate::value)
                .orElse(Double.NaN);
    }

    public TailDiagnostics tails() {
        return problem.tails();
    }

    /** The sum of the errors of the means given out. */
    public double error() {
        return error;
    }
}
