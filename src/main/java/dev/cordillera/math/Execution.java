package dev.cordillera.math;

import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The cancellation check and the spare threads that a computation may use. Neither changes its result. */
public final class Execution {
    /** One thread, never stopped. */
    public static final Execution SERIAL = new Execution(() -> {}, Runnable::run, 1);

    private final Runnable checkpoint;
    private final DoubleConsumer costEstimates;
    private final Executor spareThreads;
    private final int parallelism;

    /**
     * Creates an execution.
     *
     * @param checkpoint throws to stop the computation; called often, from any of its threads
     * @param spareThreads may run a task late or never, since the calling thread does whatever is left
     * @param parallelism the most threads to use, the caller's included
     */
    public Execution(Runnable checkpoint, Executor spareThreads, int parallelism) {
        this(checkpoint, seconds -> {}, spareThreads, parallelism);
    }

    /** Creates an execution that passes each estimate given to {@link #expect} on to {@code costEstimates}. */
    public Execution(Runnable checkpoint, DoubleConsumer costEstimates, Executor spareThreads, int parallelism) {
        this.checkpoint = checkpoint;
        this.costEstimates = costEstimates;
        this.spareThreads = spareThreads;
        this.parallelism = parallelism;
    }

    /** Throws if the computation should stop. Long loops call it at least every few milliseconds. */
    public void checkpoint() {
        checkpoint.run();
    }

    /**
     * Announces the computation's estimated cost in seconds of one core, so that heavy work can yield to light work
     * before it starts. It may throw, as a checkpoint does.
     */
    public void expect(double seconds) {
        costEstimates.accept(seconds);
    }

    /** The same stop signal, on the calling thread alone. */
    public Execution serial() {
        return new Execution(checkpoint, costEstimates, Runnable::run, 1);
    }

    /** Runs tasks 0 to {@code tasks - 1} in any order, and returns when all have ended. */
    public void forEach(int tasks, IntConsumer task) {
        ParallelLoop job = new ParallelLoop(tasks, task);
        for (int i = 1; i < Math.min(parallelism, tasks); i++) {
            spareThreads.execute(job::work);
        }
        job.work();
        job.await();
    }

    private final class ParallelLoop {
        private final int tasks;
        /**
         * Cleared at the end, so that a runnable still queued in the executor does not keep the task's memory alive.
         */
        private volatile IntConsumer task;

        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore ended = new Semaphore(0);
        private volatile @Nullable Throwable failure;

        ParallelLoop(int tasks, IntConsumer task) {
            this.tasks = tasks;
            this.task = task;
        }

        void work() {
            for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                try {
                    if (failure == null) {
                        checkpoint();
                        task.accept(index);
                    }
                } catch (RuntimeException | Error e) {
                    failure = e;
                } finally {
                    ended.release();
                }
            }
        }

        void await() {
            ended.acquireUninterruptibly(tasks);
            task = index -> {};
            if (failure instanceof RuntimeException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
        }
    }
}
