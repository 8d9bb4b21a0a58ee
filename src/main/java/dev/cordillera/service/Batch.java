package dev.cordillera.service;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.math.Execution;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.slf4j.MDC;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * What a batch computes with, inside {@link Compute#runBatch}.
 *
 * <ul>
 *   <li>Each task takes a slot of the long lane, behind single requests, and waits for it as long as it must.
 *   <li>Each has a whole {@code cordillera.deadline} from when it starts; the batch itself has none. A task that should
 *       fail alone catches its own {@link Failure}, {@link DeadlineExceeded} included, and returns it as its result.
 *   <li>Results reach the {@link Sink} in order, on the calling thread, which holds no slot and so may wait for the
 *       network. Tasks run only a bounded window ahead of it: a slow reader slows the batch and fills no memory.
 *   <li>When the sink or a task throws, running tasks stop at their next checkpoint and no more start. That is how a
 *       batch ends when its caller leaves, which a server learns only by writing.
 * </ul>
 */
public final class Batch implements AutoCloseable {
    private static final int WINDOW_PER_THREAD = 32;
    private static final long IDLE_MILLIS = 1000;

    private final Lane lane;
    private final int window;
    private final Function<Runnable, Execution> executions;
    private final ExecutorService workers;
    private volatile boolean stopped;

    /** One trade, or any other part of a batch. It runs once, and must not call {@link Compute} or this batch. */
    public interface Task<R> {
        R run(int index, Execution execution);
    }

    /** Takes a batch's results. */
    public interface Sink<R> {
        void accept(R result);

        /** Called each second while the next result is awaited: the time to flush, and to throw if the caller has left. */
        default void idle() {}
    }

    /** Takes what makes an execution with a new deadline and the given further checkpoint. */
    Batch(Lane lane, int threads, Function<Runnable, Execution> executions) {
        this.lane = lane;
        this.window = WINDOW_PER_THREAD * threads;
        this.executions = executions;
        CustomizableThreadFactory factory = new CustomizableThreadFactory("batch-");
        factory.setDaemon(true);
        this.workers = Executors.newFixedThreadPool(threads, factory);
    }

    /** Runs tasks 0 to {@code tasks - 1}, and returns when the sink has had all their results. */
    public <R> void run(int tasks, Task<R> task, Sink<R> sink) {
        Map<String, String> logContext = Objects.requireNonNullElse(MDC.getCopyOfContextMap(), Map.of());
        Deque<Future<R>> ahead = new ArrayDeque<>();
        int started = 0;
        while (started < tasks || !ahead.isEmpty()) {
            while (started < tasks && ahead.size() < window) {
                int index = started++;
                ahead.add(workers.submit(() -> inSlot(task, index, logContext)));
            }
            sink.accept(await(ahead.remove(), sink));
        }
    }

    private <R> R inSlot(Task<R> task, int index, Map<String, String> logContext) {
        checkWanted();
        if (!lane.enterLast()) {
            throw new CancellationException();
        }
        try {
            MDC.setContextMap(logContext);
            return task.run(index, executions.apply(this::checkWanted));
        } finally {
            lane.leave();
        }
    }

    private void checkWanted() {
        if (stopped) {
            throw new CancellationException();
        }
    }

    private static <R> R await(Future<R> result, Sink<R> sink) {
        while (true) {
            try {
                return result.get(IDLE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                sink.idle();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause
                        ? cause
                        : new IllegalStateException("a task broke", e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new DeadlineExceeded("the batch was stopped because the service is shutting down; send it again");
            }
        }
    }

    /** Stops what still runs. {@link Compute#runBatch} calls it. */
    @Override
    public void close() {
        stopped = true;
        workers.shutdownNow();
    }
}
