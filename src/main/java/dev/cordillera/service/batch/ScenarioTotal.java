package dev.cordillera.service.batch;

import dev.cordillera.risk.Stressed;

/**
 * Sums over the trades that have a value in one scenario.
 *
 * @param name the scenario's name
 * @param presentValue value of those trades in it, in currency
 * @param change their change from the base value, with cashPaid, in currency
 * @param cashPaid their payments that time rolled past, in currency
 * @param complete whether every trade of the batch has a value in it
 * @param failedCount trades that have none
 */
public record ScenarioTotal(
        String name, double presentValue, double change, double cashPaid, boolean complete, int failedCount) {
    ScenarioTotal plus(Stressed.Valued value) {
        return new ScenarioTotal(
                name,
                presentValue + value.presentValue().value(),
                change + value.change(),
                cashPaid + value.cashPaid(),
                complete,
                failedCount);
    }

    ScenarioTotal lessOne() {
        return new ScenarioTotal(name, presentValue, change, cashPaid, false, failedCount + 1);
    }
}
