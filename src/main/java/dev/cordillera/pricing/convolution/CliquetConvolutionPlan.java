package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A frozen lattice or mesh. It can reprice only a cliquet whose periods are independent. */
interface CliquetConvolutionPlan extends RepricingPlan {
    /** A base price, with its lattice or mesh; the plan is null if a formula gave the price. */
    record PlannedCliquetPrice(Estimate estimate, @Nullable CliquetConvolutionPlan plan) {}

    Optional<Estimate> reprice(CliquetPayoff payoff, CliquetPeriodDistributions periods);

    @Override
    default Optional<Estimate> reprice(PricingProblem moved) {
        if (!(moved.payoff() instanceof CliquetPayoff whole)) {
            return Optional.empty();
        }
        CliquetPayoff payoff = whole.withoutStillPeriods(moved.clock());
        return moved.dynamics()
                .find(IndependentIncrements.class)
                .flatMap(independent -> moved.dynamics().find(CharacteristicFunction.class))
                .flatMap(characteristic -> reprice(
                        payoff, CliquetPeriodDistributions.of(payoff.periods(), characteristic, moved.execution())));
    }
}
