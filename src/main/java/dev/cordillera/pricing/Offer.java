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
public record Offer(
        @Nullable Supplier<Valuation> work, @Nullable String reason) {
    public static final Offer NOT_ITS_KIND = new Offer(null, null);

    public static Offer of(Supplier<Valuation> work) {
        return new Offer(work, null);
    }

    public static Offer declined(String reason) {
        return new Offer(null, reason);
    }

    /**
     * Offers a calculation if the model has the capability that it needs.
     *
     * @param lack completes "the model has no"
     */
    public static <C extends Capability> Offer needing(
            Problem problem, Class<C> capability, String lack, Function<C, Valuation> work) {
        Dynamics dynamics = problem.dynamics();
        return dynamics.find(capability)
                .map(found -> of(() -> work.apply(found)))
                .orElseGet(() -> declined(dynamics.reasonForLacking(capability).orElse("the model has no " + lack)));
    }
}
