package dev.cordillera.service;

import dev.cordillera.math.Execution;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Admits computations, and runs them under a deadline on all cores.
 *
 * <p>Work starts in the quick lane and moves to the short or the long one as it proves heavier ({@link ComputeAttempt}). Each
 * lane has its own slots and queue, so cheap work never queues behind heavy work. A computation stays on its caller's
 * thread, so a cheap one pays for no hand-over; the pool only lends spare threads, and nothing ever waits for one.
 */
@Component
public class ComputeScheduler implements AutoCloseable {
    /** Pending requests for a spare thread. The oldest is discarded, since no computation waits for one. */
    private static final int SPARE_THREAD_QUEUE = 1024;

    /** Batches that compute at once. */
    private static final int CONCURRENT_BATCHES = 2;

    /** The index of the long lane. */
    private static final int LONG_LANE = 2;

    /** On the least heap, 512 MB, some 80 callers can stall ordinary batches without holding a slot. */
    private static final long PAUSED_BATCH_BYTES = Runtime.getRuntime().maxMemory() / 8;

    /** The size of the quick lane; the other lanes have one slot per thread. */
    private static final int QUICK_SLOTS_PER_THREAD = 2;

    /** The queue of batches is the configured queue size over this. */
    private static final int BATCH_QUEUE_DIVISOR = 4;

    private final CordilleraProperties properties;
    private final ServiceMetrics metrics;
    private final List<ComputeLane> lanes;
    private final ComputeLane batches;
    private final MemoryBudget pausedBatches = new MemoryBudget(PAUSED_BATCH_BYTES);
    private final ThreadPoolExecutor spareThreads;

    public ComputeScheduler(CordilleraProperties properties, ServiceMetrics metrics) {
        this.properties = properties;
        this.metrics = metrics;
        int threads = properties.threads();
        int queue = properties.queue().size();
        // All work passes the quick lane, and its queue clears in milliseconds: the limit on open requests bounds it.
        lanes = List.of(
                new ComputeLane("quick", QUICK_SLOTS_PER_THREAD * threads, Integer.MAX_VALUE, metrics),
                new ComputeLane("short", threads, queue, metrics),
                new ComputeLane("long", threads, queue, metrics));
        batches = new ComputeLane("batch", CONCURRENT_BATCHES, queue / BATCH_QUEUE_DIVISOR, metrics);
        lanes.forEach(metrics::watch);
        metrics.watch(batches);
        metrics.watchPausedBatches(pausedBatches);
        spareThreads = pool(threads - 1);
    }

    /**
     * Runs one request's work, or refuses it as {@link Overloaded}. The work may be stopped at a checkpoint and run
     * again, so it must have no effect before its last checkpoint, and must not call this method. It is
     * stopped for good when its caller leaves.
     */
    public <T> T run(Caller caller, Function<Execution, T> work) {
        Deadline deadline = Deadline.after(properties.deadline());

        long queueDeadline = queueDeadline();
        int level = 0;
        while (true) {
            lanes.get(level).enter(queueDeadline);
            try (ComputeAttempt attempt = new ComputeAttempt(lanes, level, deadline)) {
                Runnable checkpoint = () -> {
                    caller.checkPresent();
                    attempt.checkpoint();
                };
                try {
                    caller.checkPresent();
                    T result =
                            work.apply(new Execution(checkpoint, attempt::expect, spareThreads, properties.threads()));
                    if (!attempt.dropped()) {
                        return result;
                    }
                } catch (RuntimeException e) {
                    if (!attempt.dropped()) {
                        throw e;
                    }
                }
                level = attempt.wantedLevel();
                metrics.requeued();
            }
        }
    }

    /**
     * Runs a batch's work exactly once, on the calling thread, or refuses it as {@link Overloaded} before it starts. Two
     * batches compute at a time. The work itself has no deadline: it should compute through the
     * {@link BatchExecutor}, which stops whatever still runs when the work returns or throws.
     */
    public <T> T runBatch(Function<BatchExecutor, T> work) {
        batches.enter(queueDeadline());
        try (BatchExecutor batch = new BatchExecutor(
                new BatchSlot(batches, pausedBatches), lanes.get(LONG_LANE), properties.threads(), this::execution)) {
            return work.apply(batch);
        }
    }

    /**
     * Runs one trade of a job on the calling thread. Like a batch's, it waits for the long lane behind single requests, and then has a
     * whole deadline.
     *
     * @param stop runs at each checkpoint, and throws to end the work
     */
    public <T> T runInBackground(Runnable stop, Function<Execution, T> work) {
        return lanes.get(LONG_LANE).runLast(() -> work.apply(execution(stop)));
    }

    /** An execution whose deadline starts now, for work that belongs to no one request. It takes no slot. */
    public Execution execution() {
        return execution(() -> {});
    }

    private Execution execution(Runnable stop) {
        Deadline deadline = Deadline.after(properties.deadline());
        Runnable checkpoint = () -> {
            stop.run();
            deadline.check();
        };
        return new Execution(checkpoint, spareThreads, properties.threads());
    }

    private long queueDeadline() {
        return System.nanoTime()
                + Math.min(
                        properties.queue().maxWait().toNanos(),
                        properties.deadline().toNanos());
    }

    private static ThreadPoolExecutor pool(int threads) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory("compute-");
        factory.setDaemon(true);
        int size = Math.max(threads, 1);
        return new ThreadPoolExecutor(
                size,
                size,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(SPARE_THREAD_QUEUE),
                factory,
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }

    @Override
    public void close() {
        spareThreads.shutdownNow();
    }
}
