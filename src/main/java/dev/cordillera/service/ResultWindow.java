package dev.cordillera.service;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The results of a batch between its workers, which finish them in any order, and its writer, which takes them in order.
 * No task starts while the window is full, by the number of its results or by their size. All limits are for each worker.
 */
final class ResultWindow<R> {
    private static final int MOST_RESULTS = 32;

    /** The limit while the writer waits for a slow task: enough for the other workers to go on with the next ones. */
    private static final long MOST_BYTES = 4 << 20;

    /**
     * The limit while the writer has results to send: more would not speed it, and would be held if its reader stalled.
     */
    private static final long MOST_BYTES_WHILE_WRITING = 128 << 10;

    /**
     * A pause this long is a stall. It is longer than a healthy reader causes, and too short to delay a waiting batch.
     */
    private static final long STALL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final int tasks;
    private final int workers;
    private final ToLongFunction<R> size;
    private final LongConsumer stalled;
    private final Map<Integer, R> finished = new HashMap<>();
    private int started;
    private int written;
    private long bytes;
    private long lastProgress = System.nanoTime();
    private @Nullable Throwable failure;

    /** {@code stalled} is told the bytes held, repeatedly, while no task runs and the writer gets no further. */
    ResultWindow(int tasks, int workers, ToLongFunction<R> size, LongConsumer stalled) {
        this.tasks = tasks;
        this.workers = workers;
        this.size = size;
        this.stalled = stalled;
    }

    /** The index of a worker's next task. After the last, it goes on watching for a stall until it is interrupted. */
    synchronized int awaitTask() throws InterruptedException {
        while (started == tasks || isFull()) {
            boolean noneRuns = started == written + finished.size();
            if (noneRuns && System.nanoTime() - lastProgress >= STALL_NANOS) {
                stalled.accept(bytes);
            }
            TimeUnit.NANOSECONDS.timedWait(this, STALL_NANOS);
        }
        return started++;
    }

    private boolean isFull() {
        return started - written >= MOST_RESULTS * workers
                || bytes >= (finished.containsKey(written) ? MOST_BYTES_WHILE_WRITING : MOST_BYTES) * workers;
    }

    synchronized void finish(int index, R result) {
        finished.put(index, result);
        bytes += size.applyAsLong(result);
        progress();
    }

    /** Passes what a task threw to the writer. */
    synchronized void fail(Throwable thrown) {
        failure = thrown;
        progress();
    }

    /** The next result, unless the time runs out first. It stays in the window until {@link #markWritten}. */
    synchronized Optional<R> awaitNext(long nanos) throws InterruptedException {
        long end = System.nanoTime() + nanos;
        for (long left = nanos; left > 0; left = end - System.nanoTime()) {
            R next = finished.get(written);
            if (next != null) {
                return Optional.of(next);
            }
            if (failure != null) {
                throw failure instanceof RuntimeException e ? e : new IllegalStateException("a task broke", failure);
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return Optional.empty();
    }

    synchronized void markWritten() {
        bytes -= size.applyAsLong(Objects.requireNonNull(finished.remove(written++)));
        progress();
    }

    private void progress() {
        lastProgress = System.nanoTime();
        notifyAll();
    }
}
