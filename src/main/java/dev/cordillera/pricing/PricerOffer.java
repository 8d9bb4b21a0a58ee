package dev.cordillera.pricing;

import dev.cordillera.model.dynamics.Capability;
import dev.cordillera.model.dynamics.Dynamics;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Whether a pricer can price a problem: the deferred calculation, or the reason why not.
 *
 * @param work the calculation, if it can do it
 * @param reason why not, as a clause for the caller; absent when the pricer does not handle this type of payoff at all
 */
public record PricerOffer(
        @Nullable Supplier<Valuation> work, @Nullable String reason) {
    public static final PricerOffer NOT_APPLICABLE = new PricerOffer(null, null);

    public static PricerOffer of(Supplier<Valuation> work) {
        return new PricerOffer(work, null);
    }

    public static PricerOffer declined(String reason) {
        return new PricerOffer(null, reason);
    }

    /**
     * Offers a calculation if the model has the capability that it needs.
     *
     * @param lack completes "the model has no"
     */
    public static <C extends Capability> PricerOffer needing(
            PricingProblem problem, Class<C> capability, String lack, Function<C, Valuation> work) {
        Dynamics dynamics = problem.dynamics();
        return dynamics.find(capability)
                .map(found -> of(() -> work.apply(found)))
                .orElseGet(() -> declined(dynamics.reasonForLacking(capability).orElse("the model has no " + lack)));
    }
}
