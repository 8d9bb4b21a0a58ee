package dev.cordillera.risk;

import dev.cordillera.failure.Failure;
import dev.cordillera.pricing.Estimate;

/** What became of a position in one scenario. */
public sealed interface Stressed {
    /**
     * Its value there, in currency.
     *
     * @param change from the base value, with the cash
     * @param cashPaid the payment, if time rolled past it
     */
    record Valued(Estimate presentValue, double change, double cashPaid) implements Stressed {}

    /** Why it has none. */
    record Failed(Failure failure) implements Stressed {}
}
