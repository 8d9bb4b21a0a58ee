package dev.cordillera.service.batch;

import dev.cordillera.facade.book.TradeOutcome;

/** A trade's row of the answer, ready to send, and the outcome behind it, for the totals. */
public final class EncodedRow {
    private final TradeOutcome outcome;
    private final byte[] json;

    public EncodedRow(TradeOutcome outcome, byte[] json) {
        this.outcome = outcome;
        this.json = json;
    }

    public TradeOutcome outcome() {
        return outcome;
    }

    public byte[] json() {
        return json;
    }

    /** An outcome takes less heap than its JSON has bytes. */
    long heapBytes() {
        return 2L * json.length;
    }
}
