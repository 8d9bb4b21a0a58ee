package dev.cordillera.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** A number of slots to compute in, and a bounded queue for them. A freed slot goes straight to the next in line. */
final class ComputeLane {
    private static final long LONGEST_RETRY_SECONDS = 30;

    /** While both queues wait, the background queue gets one freed slot in this many. */
    private static final int BACKGROUND_TURN_PERIOD = 8;

    private final String name;
    private final int slots;
    private final int queueSize;
    private final LongConsumer waited;
    private final Lock lock = new ReentrantLock();
    private final Deque<Waiter> queue = new ArrayDeque<>();
    /** The low-priority queue, for the trades of batches and jobs. Their threads bound its length. */
    private final Deque<Waiter> background = new ArrayDeque<>();

    private int taken;
    private int contestedTurns;

    ComputeLane(String name, int slots, int queueSize, ServiceMetrics metrics) {
        this.name = name;
        this.slots = slots;
        this.queueSize = queueSize;
        this.waited = metrics.queueWaits(name);
    }

    String name() {
        return name;
    }

    int running() {
        return locked(() -> taken);
    }

    int waiting() {
        return locked(() -> queue.size() + background.size());
    }

    /** Takes a slot if one is free. */
    boolean tryEnter() {
        return locked(() -> {
            boolean free = taken < slots;
            if (free) {
                taken++;
                waited.accept(0);
            }
            return free;
        });
    }

    /** Takes a slot, or refuses if the queue is full or none comes by {@code end}, a {@link System#nanoTime}. */
    void enter(long end) {
        lock.lock();
        try {
            if (tryEnter()) {
                return;
            }
            if (queue.size() >= queueSize) {
                throw overloaded("the queue for " + name + " computations is full");
            }
            if (!await(queue, end)) {
                throw overloaded("the request waited too long in the queue for " + name + " computations");
            }
        } finally {
            lock.unlock();
        }
    }

    /** Takes a slot in the queue's order, however long the queue and the wait; false if the thread is interrupted first. */
    boolean enterInTurn() {
        return enterUnlessInterrupted(queue);
    }

    /** Runs the work in a slot taken behind those in the queue, unless the thread is interrupted first. */
    <T> T runLast(Supplier<T> work) {
        if (!enterUnlessInterrupted(background)) {
            throw new CancellationException();
        }
        try {
            return work.get();
        } finally {
            leave();
        }
    }

    private boolean enterUnlessInterrupted(Deque<Waiter> line) {
        return locked(() -> tryEnter() || await(line, System.nanoTime() + Long.MAX_VALUE));
    }

    void leave() {
        lock.lock();
        try {
            boolean backgroundsTurn =
                    !background.isEmpty() && (queue.isEmpty() || ++contestedTurns % BACKGROUND_TURN_PERIOD == 0);
            Waiter next = backgroundsTurn ? background.poll() : queue.poll();
            if (next == null) {
                taken--;
            } else {
                next.admitted = true;
                next.turn.signal();
            }
        } finally {
            lock.unlock();
        }
    }

    private boolean await(Deque<Waiter> line, long end) {
        Waiter waiter = new Waiter(lock.newCondition());
        line.add(waiter);
        try {
            long left = end - waiter.since;
            while (!waiter.admitted && left > 0) {
                left = waiter.turn.awaitNanos(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!waiter.admitted) {
            line.remove(waiter);
        }
        waited.accept(System.nanoTime() - waiter.since);
        return waiter.admitted;
    }

    /**
     * Advises a retry after about the time that the head of the queue has waited, which is the queue's turnover time.
     */
    private Overloaded overloaded(String cause) {
        Waiter head = queue.peek();
        long seconds = head == null ? 0 : TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - head.since);
        return new Overloaded(cause, Math.min(1 + seconds, LONGEST_RETRY_SECONDS));
    }

    private <T> T locked(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }

    private static final class Waiter {
        private final Condition turn;
        private final long since = System.nanoTime();
        private boolean admitted;

        Waiter(Condition turn) {
            this.turn = turn;
        }
    }
}
