package dev.cordillera.contract.payoff;

import java.util.OptionalDouble;

/** A payoff that is already settled. */
public record KnownPayoff(double amount) implements Payoff {
    @Override
    public OptionalDouble knownAmount() {
        return OptionalDouble.of(amount);
    }
}
