package dev.cordillera.service.job;

import dev.cordillera.service.MemoryBudget;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/** Decides which chunks may run in this process at the same time. Chunks enter in the order in which they ask. */
@Component
class ChunkAdmission {
    private static final long POLL_MILLIS = 20;

    /** For the markets of the jobs that are running. The largest is exempt, and the chunks of one job share theirs. */
    private final MemoryBudget markets = new MemoryBudget(Runtime.getRuntime().maxMemory() / 8);

    /** A chunk that must run alone takes the write lock. */
    private final ReadWriteLock company = new ReentrantReadWriteLock(true);

    /** Held while a chunk waits for memory, so that the running jobs cannot keep theirs by starting further chunks. */
    private final Lock entrance = new ReentrantLock(true);

    /**
     * Runs a chunk once there is room for it.
     *
     * @param job the same object for all chunks of a job
     */
    boolean run(Object job, long heapBytes, boolean alone, BooleanSupplier chunk) {
        Lock place = alone ? company.writeLock() : company.readLock();
        place.lock();
        try (MemoryBudget.Reservation unused = reserve(job, heapBytes)) {
            return chunk.getAsBoolean();
        } finally {
            place.unlock();
        }
    }

    private MemoryBudget.Reservation reserve(Object job, long heapBytes) {
        entrance.lock();
        try {
            MemoryBudget.Reservation reservation = markets.reservationFor(job);
            while (!reservation.tryGrowTo(heapBytes)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
            }
            return reservation;
        } finally {
            entrance.unlock();
        }
    }
}
