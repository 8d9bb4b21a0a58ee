package dev.cordillera.web.json;

import java.util.function.LongConsumer;

/**
 * An estimate of the heap that one document takes while it is bound to records. Its length in bytes does not bound that:
 * {@code "a",} is 4 bytes in a body and 52 in memory. The sizes are those of a JVM with compressed pointers.
 */
final class BindingMemory {
    /** A boxed number or a date, and the reference to it. */
    static final int SCALAR_BYTES = 20;

    /** An empty list or map with its unmodifiable view, or one entry of a map. */
    static final int CONTAINER_BYTES = 64;

    static final int REFERENCE_BYTES = 4;

    private static final int OBJECT_BYTES = 16;
    private static final int STRING_BYTES = 44;

    /** The listener takes a lock, so it is called only each time the estimate grows by this much. */
    private static final int REPORT_STEP_BYTES = 64 << 10;

    /** The other half is for the cache, the other open requests and the computation. */
    private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 2;

    private final LongConsumer listener;
    private long bytes;
    private long nextReport = REPORT_STEP_BYTES;

    /** The listener is told the estimate as it reaches new highs, and may throw to stop the reading. */
    BindingMemory(LongConsumer listener) {
        this.listener = listener;
    }

    static long ofRecord(int fields) {
        return OBJECT_BYTES + REFERENCE_BYTES * (1L + fields);
    }

    static long ofText(int length) {
        return STRING_BYTES + (long) Character.BYTES * length;
    }

    long bytes() {
        return bytes;
    }

    void add(long more) {
        bytes += more;
        if (bytes >= nextReport) {
            if (bytes > MAX_BYTES) {
                throw new BodyTooLarge("the body would take more than half of this service's heap once it is read");
            }
            listener.accept(bytes);
            nextReport = bytes + REPORT_STEP_BYTES;
        }
    }

    void release(long fewer) {
        bytes -= fewer;
    }
}
