package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.CliquetPayoff;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan;
import dev.cordillera.pricing.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plan that suits only cliquets on independent periods. */
interface CliquetPlan extends Plan {
    /** A first price, and the plan that it settled on if it made any choices. */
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
                .flatMap(law -> reprice(payoff, Periods.of(payoff.periods(), law, moved.execution())));
    }
}
