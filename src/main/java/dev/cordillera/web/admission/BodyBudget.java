package dev.cordillera.web.admission;

import dev.cordillera.service.Overloaded;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Bounds the bytes that open requests have read, and so the memory that they are bound to. The oldest body is exempt:
 * one always gets through, however large, and large ones cannot all refuse each other half-way.
 */
final class BodyBudget {
    /** So much of each body is free, so that an ordinary request is never refused for the sake of large ones. */
    static final int FREE_BYTES = 32 << 10;

    private final long limit;
    private final Set<Share> oldestFirst = new LinkedHashSet<>();
    private long total;

    BodyBudget(long limit) {
        this.limit = limit;
    }

    synchronized long bytes() {
        return total;
    }

    Share share() {
        return new Share();
    }

    private synchronized void charge(Share share, long bytes) {
        oldestFirst.add(share);
        share.charged += bytes;
        total += bytes;
        Share oldest = oldestFirst.iterator().next();
        if (!share.equals(oldest) && total - oldest.charged > limit) {
            release(share);
            throw new Overloaded("other large requests fill the memory for bodies", 1);
        }
    }

    private synchronized void release(Share share) {
        oldestFirst.remove(share);
        total -= share.charged;
        share.charged = 0;
    }

    /** One request's part. */
    final class Share implements AutoCloseable {
        private long read;
        private long charged;

        /** Counts bytes just read, and refuses the request if there is no room for them. */
        void add(int bytes) {
            read += bytes;
            if (read > FREE_BYTES) {
                charge(this, Math.min(bytes, read - FREE_BYTES));
            }
        }

        @Override
        public void close() {
            release(this);
        }
    }
}
