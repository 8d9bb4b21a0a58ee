package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.CliquetPayoff;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan;
import dev.cordillera.pricing.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A frozen lattice or mesh. It can reprice only a cliquet whose periods are independent. */
interface CliquetPlan extends Plan {
    /** A base price, with its lattice or mesh; the plan is null if a formula gave the price. */
    record Priced(Estimate estimate, @Nullable CliquetPlan plan) {}

    Optional<Estimate> reprice(CliquetPayoff payoff, Periods periods);

    @Override
    default Optional<Estimate> reprice(Problem moved) {
        if (!(moved.payoff() instanceof CliquetPayoff payoff)) {
            return Optional.empty();
        }
        return moved.dynamics()
                .find(IndependentIncrements.class)
                .flatMap(independent -> moved.dynamics().find(CharacteristicFunction.class))
                .flatMap(characteristic -> reprice(payoff, Periods.of(payoff.periods(), characteristic, moved.execution())));
    }
}
