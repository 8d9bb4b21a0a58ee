package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Warning;
import dev.cordillera.pricing.Estimate;
import java.util.List;

/** A position's value in one scenario, or the failure to find it. */
public sealed interface ScenarioOutcome {
    /**
     * Its value there, in currency.
     *
     * @param change from the base value, with the cash
     * @param cashPaid the payments that time rolled past
     * @param warnings how the scenario departed from the moves asked for
     */
    record ScenarioValue(Estimate presentValue, double change, double cashPaid, List<Warning> warnings)
            implements ScenarioOutcome {}

    /** Why it has none. */
    record ScenarioFailure(Failure failure) implements ScenarioOutcome {}
}
