package dev.cordillera.facade.book;

import dev.cordillera.risk.scenario.ScenarioOutcome;

/**
 * Sums over the trades that have a value in one scenario.
 *
 * @param name the scenario's name
 * @param presentValue value of those trades in it, in currency
 * @param change their change from the base value, with cashPaid, in currency
 * @param cashPaid their payments that time rolled past, in currency
 * @param complete whether every trade of the batch has a value in it
 * @param failedCount trades that have none
 * @param warnedCount trades whose value in it has a warning, such as SHIFT_FLOORED
 */
public record ScenarioTotal(
        String name,
        double presentValue,
        double change,
        double cashPaid,
        boolean complete,
        int failedCount,
        int warnedCount) {
    ScenarioTotal plus(ScenarioOutcome.ScenarioValue value, double fxRate) {
        return new ScenarioTotal(
                name,
                presentValue + fxRate * value.presentValue().value(),
                change + fxRate * value.change(),
                cashPaid + fxRate * value.cashPaid(),
                complete,
                failedCount,
                warnedCount + (value.warnings().isEmpty() ? 0 : 1));
    }

    ScenarioTotal plusFailure() {
        return new ScenarioTotal(name, presentValue, change, cashPaid, false, failedCount + 1, warnedCount);
    }
}
