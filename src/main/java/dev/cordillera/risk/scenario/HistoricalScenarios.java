package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;

/**
 * Scenarios from the fixings' own history. Each is named by its date, and moves every traded asset's spot by that day's return.
 *
 * @param count how many of the latest daily returns to take, between the dates on which every traded asset has a fixing
 */
public record HistoricalScenarios(int count) {
    public HistoricalScenarios {
        Require.between(count, 1, Limits.SCENARIOS, "count");
    }
}
