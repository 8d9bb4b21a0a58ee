package dev.cordillera.service;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;

/**
 * One try at a computation, holding a slot. When the work outgrows its lane it moves up to a free slot of a slower one.
 * If there is none it is dropped, so that it holds no memory while it queues, and is later run again from the start.
 */
final class ComputeAttempt implements AutoCloseable {
    /** The thread's CPU time that the quick and the short lane allow. The long lane has only the deadline. */
    private static final long[] ALLOWED_NANOS = {10_000_000, 250_000_000};

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final List<ComputeLane> lanes;
    private final Deadline deadline;
    private final Thread owner = Thread.currentThread();
    private final long cpuAtStart = cpuNanos();
    private int level;
    /** CPU time costs a system call to read, and cannot have run out before this time on the wall clock. */
    private long nextCpuCheck = System.nanoTime() + ALLOWED_NANOS[0];
    /** The level of the lane in which dropped work must queue; -1 until it is dropped. */
    private volatile int requeueLevel = -1;

    /** Takes over a slot that the current thread holds in the lane at this level. */
    ComputeAttempt(List<ComputeLane> lanes, int level, Deadline deadline) {
        this.lanes = lanes;
        this.level = level;
        this.deadline = deadline;
    }

    /** Thrown through the work to drop it. */
    static final class Dropped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Dropped() {
            super(null, null, false, false);
        }
    }

    boolean dropped() {
        return requeueLevel >= 0;
    }

    int wantedLevel() {
        return requeueLevel;
    }

    void checkpoint() {
        deadline.check();
        if (dropped()) {
            throw new Dropped();
        }
        if (mayMove() && System.nanoTime() - nextCpuCheck > 0) {
            long used = cpuNanos() - cpuAtStart;
            moveToFit(used);
            if (mayMove()) {
                nextCpuCheck = System.nanoTime() + ALLOWED_NANOS[level] - used;
            }
        }
    }

    void expect(double seconds) {
        if (mayMove()) {
            moveToFit((long) (1e9 * seconds));
        }
    }

    private boolean mayMove() {
        return Thread.currentThread().equals(owner) && level < ALLOWED_NANOS.length;
    }

    private void moveToFit(long nanos) {
        int needed = level;
        while (needed < ALLOWED_NANOS.length && nanos > ALLOWED_NANOS[needed]) {
            needed++;
        }
        if (needed == level) {
            return;
        }
        if (!lanes.get(needed).tryEnter()) {
            requeueLevel = needed;
            throw new Dropped();
        }
        lanes.get(level).leave();
        level = needed;
    }

    /**
     * The thread's CPU time, since on a busy machine wall time makes cheap work look heavy. Wall time is the fallback.
     */
    private static long cpuNanos() {
        long nanos = THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
        return nanos >= 0 ? nanos : System.nanoTime();
    }

    @Override
    public void close() {
        lanes.get(level).leave();
    }
}
