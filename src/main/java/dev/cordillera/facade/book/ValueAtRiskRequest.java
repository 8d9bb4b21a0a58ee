package dev.cordillera.facade.book;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;

/**
 * Asks for value at risk and expected shortfall over all the batch's scenarios, which count as equally likely.
 *
 * @param levels confidence levels, each a decimal between 0 and 1, such as 0.99
 */
public record ValueAtRiskRequest(List<Double> levels) {
    public ValueAtRiskRequest {
        Require.size(levels, 1, Limits.VALUE_AT_RISK_LEVELS, "levels");
        for (int i = 0; i < levels.size(); i++) {
            double level = levels.get(i);
            Require.that(
                    level > 0 && level < 1,
                    "levels/" + i,
                    "must be above 0 and below 1, was " + Require.text(level) + "; write 0.99 for 99%");
        }
        Require.distinct(levels, level -> level, "levels", "");
    }
}
