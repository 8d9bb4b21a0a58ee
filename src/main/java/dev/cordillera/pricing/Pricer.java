package dev.cordillera.pricing;

import dev.cordillera.pricing.method.MethodSpec;
import org.jspecify.annotations.Nullable;

/**
 * One way to price some payoffs under some models. Stateless.
 *
 * @param <M> the method that it serves
 */
public interface Pricer<M extends MethodSpec> {
    Class<M> method();

    /** Its method with default options, and the tolerance in currency if the method takes one. */
    M defaults(@Nullable Double tolerance);

    /** Whether AUTO may choose it; never for a named approximation. */
    default boolean automatic() {
        return true;
    }

    /** Whether it is to be offered a payoff whose recognised form only approximates its dividends. */
    default boolean takesAnyDividends() {
        return false;
    }

    /** Says at once whether it can price the problem. The work is done only if the offer is taken. */
    PricerOffer offer(PricingProblem problem, M method);
}
