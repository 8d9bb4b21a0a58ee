package dev.cordillera.facade.book;

import dev.cordillera.risk.scenario.ResolvedScenario;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The running sums of the values of some trades, now and in each scenario. */
final class ValueSums {
    private final List<ScenarioTotal> scenarios = new ArrayList<>();
    private double presentValue;
    private double errorEstimate;
    private int failed;

    /** Where the first failure is, in words. */
    private @Nullable String firstFailure;

    ValueSums(List<ResolvedScenario> names) {
        names.forEach(scenario -> scenarios.add(new ScenarioTotal(scenario.name(), 0, 0, 0, true, 0, 0)));
    }

    void addFailure(int index) {
        failed++;
        scenarios.replaceAll(ScenarioTotal::plusFailure);
        if (firstFailure == null) {
            firstFailure = "/trades/" + index + " was not priced";
        }
    }

    void add(TradeOutcome.TradePriced priced, double fxRate) {
        presentValue += fxRate * priced.result().presentValue();
        errorEstimate += fxRate * priced.result().errorEstimate();
        for (int i = 0; i < scenarios.size(); i++) {
            ScenarioTotal total = scenarios.get(i);
            if (priced.scenarios().get(i) instanceof ScenarioOutcome.ScenarioValue value) {
                scenarios.set(i, total.plus(value, fxRate));
            } else {
                scenarios.set(i, total.plusFailure());
                if (firstFailure == null) {
                    firstFailure = "/trades/" + priced.index() + " has no value in the scenario " + total.name();
                }
            }
        }
    }

    double presentValue() {
        return presentValue;
    }

    double errorEstimate() {
        return errorEstimate;
    }

    List<ScenarioTotal> scenarios() {
        return List.copyOf(scenarios);
    }

    int failed() {
        return failed;
    }

    /** Empty if every trade has a value in every scenario. */
    Optional<String> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }
}
