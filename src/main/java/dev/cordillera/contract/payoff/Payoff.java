package dev.cordillera.contract.payoff;

import java.util.OptionalDouble;

/** What is left of a contract once its past is fixed. Times are years from now; M is an asset over its forward. */
public interface Payoff {
    /** The amount, if nothing about it is uncertain any more. */
    default OptionalDouble knownAmount() {
        return OptionalDouble.empty();
    }
}
