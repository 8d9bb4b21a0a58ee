package dev.cordillera.web.batch;

import dev.cordillera.facade.book.TradeOutcome;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.risk.scenario.ResolvedScenario;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import dev.cordillera.web.json.IsolatedEntry;
import dev.cordillera.web.problem.ApiProblem;
import dev.cordillera.web.problem.ProblemTranslator;
import java.util.List;
import java.util.stream.IntStream;

/** Serialises each trade's outcome as a {@link TradeResult}, with error pointers relative to the batch request. */
public record BatchRowEncoder(List<ResolvedScenario> scenarios, ProblemTranslator problems) {
    /** A result that holds a NaN or an infinity is reported as a failure of that trade. */
    public EncodedRow encode(IsolatedEntry<BatchTrade> trade, TradeOutcome outcome) {
        try {
            return EncodedRow.of(outcome, of(trade, outcome));
        } catch (NoConvergence overflow) {
            TradeOutcome failed = new TradeOutcome.TradeFailed(outcome.index(), overflow);
            return EncodedRow.of(failed, of(trade, failed));
        }
    }

    private TradeResult of(IsolatedEntry<BatchTrade> trade, TradeOutcome outcome) {
        int index = outcome.index();
        String id = trade.id();
        if (outcome instanceof TradeOutcome.TradeFailed failed) {
            return new TradeResult(id, null, null, problem(index, trade.value().isEmpty(), failed.cause()));
        }
        TradeOutcome.TradePriced priced = (TradeOutcome.TradePriced) outcome;
        List<ScenarioResult> rows = IntStream.range(0, scenarios.size())
                .mapToObj(i ->
                        row(index, scenarios.get(i).name(), priced.scenarios().get(i)))
                .toList();
        return new TradeResult(id, priced.result(), rows, null);
    }

    private ScenarioResult row(int index, String name, ScenarioOutcome stressed) {
        if (stressed instanceof ScenarioOutcome.ScenarioValue value) {
            Estimate presentValueEstimate = value.presentValue();
            return new ScenarioResult(
                    name,
                    presentValueEstimate.value(),
                    presentValueEstimate.error(),
                    value.change(),
                    value.cashPaid(),
                    value.warnings().isEmpty() ? null : value.warnings(),
                    null);
        }
        return new ScenarioResult(
                name,
                null,
                null,
                null,
                null,
                null,
                problem(index, false, ((ScenarioOutcome.ScenarioFailure) stressed).failure()));
    }

    private ApiProblem problem(int index, boolean malformed, RuntimeException cause) {
        return cause instanceof Failure failure
                        && (malformed || !failure.pointer().matches("/(market|scenarios|historicalScenarios)(/.*)?"))
                ? problems.of(new RelocatedFailure(failure, "/trades/" + index + failure.pointer()))
                : problems.of(cause);
    }
}
