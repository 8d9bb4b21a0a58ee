package dev.cordillera.web.batch;

import dev.cordillera.failure.Warning;
import dev.cordillera.web.problem.ApiProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One trade's value in one scenario, or its problem.
 *
 * @param name the scenario's name
 * @param presentValue value of the position in the scenario, in currency
 * @param errorEstimate size of that value's numerical error, in currency
 * @param change presentValue plus cashPaid, less the base value, in currency
 * @param cashPaid the payment, in currency, if time rolled past it; otherwise 0
 * @param warnings things to know about this value, such as SHIFT_FLOORED; absent if there are none
 * @param problem why it has no value
 */
public record ScenarioResult(
        String name,
        @Nullable Double presentValue,
        @Nullable Double errorEstimate,
        @Nullable Double change,
        @Nullable Double cashPaid,
        @Nullable List<Warning> warnings,
        @Nullable ApiProblem problem) {}
