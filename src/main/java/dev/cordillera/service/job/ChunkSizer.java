package dev.cordillera.service.job;

import java.time.Duration;
import java.util.function.IntSupplier;

/** Sizes the chunks of one job on one replica, from the time and the bytes that its last chunk took. Sizes change no result. */
final class ChunkSizer {
    /** Long beside a chunk's few milliseconds in the database, and short as a wait for a turn or as work lost. */
    static final Duration CHUNK_TIME = Duration.ofSeconds(1);

    /** All replicas together start at most about so many: chunks last longer when there are more workers than this. */
    private static final double CHUNKS_PER_SECOND = 50;

    /** Of results, before compression. */
    private static final long CHUNK_BYTES = 2 << 20;

    /** A chunk whose trades prove heavier than the last stops at this multiple of its time or bytes. */
    private static final int OVERRUN = 2;

    /** Near the end of a job chunks shrink, so that the workers finish together, but not below this share of the usual size. */
    private static final double SMALLEST_SHARE = 0.1;

    private final int threads;
    private final IntSupplier runningChunks;

    /** Nothing is known of the first trade's cost. */
    private volatile double usualSize = 1;

    /** Takes this replica's workers, and the chunks that all replicas are running. */
    ChunkSizer(int threads, IntSupplier runningChunks) {
        this.threads = threads;
        this.runningChunks = runningChunks;
    }

    /** How many to take of so many trades. */
    int size(int trades) {
        double usual = usualSize;
        double share = trades / (2.0 * threads);
        return (int) Math.min(trades, Math.max(1, Math.min(usual, Math.max(share, SMALLEST_SHARE * usual))));
    }

    boolean isOverrun(long nanos, long bytes) {
        return fill(nanos, bytes) > OVERRUN;
    }

    void record(int trades, long nanos, long bytes) {
        usualSize = trades / fill(nanos, bytes);
    }

    /** How many usual chunks this much work is. */
    private double fill(long nanos, long bytes) {
        double allowedNanos =
                Math.max((double) CHUNK_TIME.toNanos(), 1e9 * runningChunks.getAsInt() / CHUNKS_PER_SECOND);
        return Math.max(nanos / allowedNanos, (double) bytes / CHUNK_BYTES);
    }
}
