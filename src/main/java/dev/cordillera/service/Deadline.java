package dev.cordillera.service;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.Require;
import java.time.Duration;

/**
 * When a computation must stop.
 *
 * @param end a {@link System#nanoTime}
 */
record Deadline(long end, Duration allowed) {
    static Deadline after(Duration allowed) {
        return new Deadline(System.nanoTime() + allowed.toNanos(), allowed);
    }

    void check() {
        if (System.nanoTime() - end > 0) {
            throw new DeadlineExceeded("the computation was stopped at its deadline of "
                    + Require.text(allowed.toMillis() / 1e3)
                    + " s; ask for a wider tolerance or less work, or try again when the service is less busy");
        }
    }
}
