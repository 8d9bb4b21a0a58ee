package dev.cordillera.web.explain;

import dev.cordillera.facade.explain.ExplainOutcome;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.web.batch.JsonRow;
import dev.cordillera.web.json.WireWriter;
import dev.cordillera.web.problem.ApiProblem;
import dev.cordillera.web.problem.ProblemTranslator;

/** Serialises each trade's outcome as a {@link TradePnl}, with error pointers relative to the request. */
record PnlRowEncoder(PnlExplainRequest request, ProblemTranslator problems) {
    /** A trade's row of the answer, and the outcome behind it, for the totals. */
    record PnlRow(int index, ExplainOutcome outcome, byte[] json) implements JsonRow {
        /** An outcome takes less heap than its JSON has bytes. */
        long heapBytes() {
            return 2L * json.length;
        }
    }

    /** A result that holds a NaN or an infinity is reported as a failure of that trade. */
    PnlRow encode(int index, ExplainOutcome outcome) {
        try {
            return new PnlRow(index, outcome, WireWriter.write(result(index, outcome)));
        } catch (NoConvergence overflow) {
            ExplainOutcome failed = new ExplainOutcome.TradeUnexplained(overflow);
            return new PnlRow(index, failed, WireWriter.write(result(index, failed)));
        }
    }

    private TradePnl result(int index, ExplainOutcome outcome) {
        String id = request.trades().get(index).id();
        if (outcome instanceof ExplainOutcome.TradeExplained trade) {
            Failure refusal = trade.refusal();
            return TradePnl.of(id, trade, refusal == null ? null : problem(index, refusal));
        }
        return TradePnl.failed(id, problem(index, ((ExplainOutcome.TradeUnexplained) outcome).cause()));
    }

    private ApiProblem problem(int index, RuntimeException cause) {
        boolean malformed = request.trades().get(index).value().isEmpty();
        return cause instanceof Failure failure
                        && (malformed || !failure.pointer().matches("/(from|to|predict)(/.*)?"))
                ? problems.of(new RelocatedFailure(failure, "/trades/" + index + failure.pointer()))
                : problems.of(cause);
    }
}
