package dev.cordillera.web.batch;

import dev.cordillera.facade.book.TradeOutcome;
import dev.cordillera.web.json.WireWriter;

/** A trade's row of the answer, and the outcome behind it, for the totals. */
record EncodedRow(TradeOutcome outcome, TradeResult result, byte[] json) implements JsonRow {
    /** Refuses a result that holds a NaN or an infinity. */
    static EncodedRow of(TradeOutcome outcome, TradeResult result) {
        return new EncodedRow(outcome, result, WireWriter.write(result));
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
