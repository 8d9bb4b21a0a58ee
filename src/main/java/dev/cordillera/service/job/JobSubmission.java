package dev.cordillera.service.job;

import dev.cordillera.facade.ContentHash;
import dev.cordillera.service.storage.Owner;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A job to store.
 *
 * @param idempotencyKey the caller's name for this submission
 * @param requestHash tells a repeated request from another under the same key
 * @param trades pages that hold every trade once, in order
 * @param sharedInputs makes the rest of the job, which a repeated request does not need
 */
public record JobSubmission(
        Owner owner,
        @Nullable String idempotencyKey,
        String requestHash,
        List<RowPage> trades,
        Supplier<SharedInputs> sharedInputs) {
    /**
     * What the trades share.
     *
     * @param documents compressed, by name
     * @param heapBytes an estimate of what a replica holds while it works on the job, besides its trades
     */
    public record SharedInputs(Map<String, byte[]> documents, long heapBytes) {}

    int tradeCount() {
        return trades.isEmpty() ? 0 : trades.get(trades.size() - 1).end();
    }

    @Nullable
    String keyHash() {
        return idempotencyKey == null ? null : ContentHash.ofText(idempotencyKey);
    }
}
