package dev.cordillera.web.batch;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.facade.book.TradeOutcome;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.RecordedFailure;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import dev.cordillera.web.json.StoredJson;
import dev.cordillera.web.json.WireWriter;
import dev.cordillera.web.problem.ApiProblem;
import dev.cordillera.web.problem.Fault;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A trade's row of the answer, and the outcome behind it, for the totals. */
public record EncodedRow(TradeOutcome outcome, TradeResult result, byte[] json) implements JsonRow {
    /** Refuses a result that holds a NaN or an infinity. */
    static EncodedRow of(TradeOutcome outcome, TradeResult result) {
        return new EncodedRow(outcome, result, WireWriter.write(result));
    }

    /** Reads a row back. Its outcome holds all that the totals read, to the bit, but not the parts of each error. */
    public static EncodedRow decode(int index, byte[] json) {
        TradeResult result = StoredJson.read(json, TradeResult.class);
        PriceResult price = result.result();
        TradeOutcome outcome = price == null
                ? new TradeOutcome.TradeFailed(index, failure(result.problem()))
                : new TradeOutcome.TradePriced(
                        index,
                        price,
                        Objects.requireNonNull(result.scenarios()).stream()
                                .map(EncodedRow::outcome)
                                .toList());
        return new EncodedRow(outcome, result, json);
    }

    private static ScenarioOutcome outcome(ScenarioResult scenario) {
        if (scenario.problem() != null) {
            return new ScenarioOutcome.ScenarioFailure(failure(scenario.problem()));
        }
        return new ScenarioOutcome.ScenarioValue(
                Estimate.deterministic(
                        Objects.requireNonNull(scenario.presentValue()),
                        0,
                        Objects.requireNonNull(scenario.errorEstimate())),
                Objects.requireNonNull(scenario.change()),
                Objects.requireNonNull(scenario.cashPaid()),
                Objects.requireNonNullElse(scenario.warnings(), List.of()));
    }

    private static Failure failure(@Nullable ApiProblem problem) {
        Fault fault = Objects.requireNonNull(problem).errors().get(0);
        return new RecordedFailure(problem.code(), fault.pointer(), fault.message());
    }

    @Override
    public int index() {
        return outcome.index();
    }

    /** The outcome and the result each take about as much heap as the JSON has bytes. */
    long heapBytes() {
        return 3L * json.length;
    }
}
