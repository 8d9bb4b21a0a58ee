package dev.cordillera.service;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.math.Execution;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.slf4j.MDC;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Runs a batch's tasks in parallel, inside {@link ComputeScheduler#runBatch}.
 *
 * <ul>
 *   <li>Each task takes a slot of the long lane, behind single requests, and waits for it as long as it must.
 *   <li>Each has a whole {@code cordillera.deadline} from when it starts; the batch itself has none. A task that should
 *       fail alone catches its own {@link Failure}, {@link DeadlineExceeded} included, and returns it as its result.
 *   <li>Results reach the {@link Sink} in order, on the calling thread, which holds no slot and so may wait for the
 *       network. Tasks run only a {@link ResultWindow} ahead of it: a slow reader slows the batch and fills no memory.
 *       While it waits for its reader, the batch gives up its {@link BatchSlot}.
 *   <li>When the sink or a task throws, running tasks stop at their next checkpoint and no more start. That is how a
 *       batch ends when its caller leaves, which a server learns only by writing.
 * </ul>
 */
public final class BatchExecutor implements AutoCloseable {
    private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** What a paused batch is charged for each of its idle threads, so that the budget bounds their number too. */
    private static final long THREAD_BYTES = 128 << 10;

    private final ComputeLane lane;
    private final BatchSlot slot;
    private final int threads;
    private final Function<Runnable, Execution> executions;
    private final ExecutorService workers;
    private volatile boolean stopped;

    /** One trade, or any other part of a batch. It runs once, and must not call {@link ComputeScheduler} or this batch. */
    public interface Task<R> {
        R run(int index, Execution execution);
    }

    /** Takes a batch's results. */
    public interface Sink<R> {
        void accept(R result);

        /** Called each second while the next result is awaited: the time to flush, and to throw if the caller has left. */
        default void idle() {}
    }

    /**
     * Starts no task yet.
     *
     * @param executions makes an execution with a new deadline, which also runs the given checkpoint
     */
    BatchExecutor(BatchSlot slot, ComputeLane lane, int threads, Function<Runnable, Execution> executions) {
        this.lane = lane;
        this.slot = slot;
        this.threads = threads;
        this.executions = executions;
        CustomizableThreadFactory factory = new CustomizableThreadFactory("batch-");
        factory.setDaemon(true);
        this.workers = Executors.newFixedThreadPool(threads, factory);
    }

    /**
     * Runs tasks 0 to {@code tasks - 1}, and returns when the sink has had all their results. A batch runs once.
     *
     * @param bytes the heap that a result holds
     */
    public <R> void run(int tasks, Task<R> task, ToLongFunction<R> bytes, Sink<R> sink) {
        Map<String, String> logContext = Objects.requireNonNullElse(MDC.getCopyOfContextMap(), Map.of());
        ResultWindow<R> window =
                new ResultWindow<>(tasks, threads, bytes, held -> slot.tryPause(held + threads * THREAD_BYTES));
        for (int i = 0; i < Math.min(threads, tasks); i++) {
            workers.execute(() -> {
                MDC.setContextMap(logContext);
                work(window, task);
            });
        }
        for (int i = 0; i < tasks; i++) {
            sink.accept(awaitNext(window, sink));
            window.markWritten();
        }
    }

    private <R> void work(ResultWindow<R> window, Task<R> task) {
        try {
            while (!stopped) {
                int index = window.awaitTask();
                window.finish(index, inSlot(task, index));
            }
        } catch (InterruptedException batchEnded) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | Error e) {
            window.fail(e);
        }
    }

    private <R> R inSlot(Task<R> task, int index) {
        slot.resume();
        return lane.runLast(() -> task.run(index, executions.apply(this::checkNotStopped)));
    }

    private void checkNotStopped() {
        if (stopped) {
            throw new CancellationException();
        }
    }

    private static <R> R awaitNext(ResultWindow<R> window, Sink<R> sink) {
        try {
            Optional<R> next = window.awaitNext(IDLE_NANOS);
            while (next.isEmpty()) {
                sink.idle();
                next = window.awaitNext(IDLE_NANOS);
            }
            return next.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DeadlineExceeded("the batch was stopped because the service is shutting down; send it again");
        }
    }

    /** Stops what still runs, and frees the slot. {@link ComputeScheduler#runBatch} calls it. */
    @Override
    public void close() {
        stopped = true;
        workers.shutdownNow();
        slot.close();
    }
}
