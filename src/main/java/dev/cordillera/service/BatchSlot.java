package dev.cordillera.service;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * A batch's slot in its lane. A batch that waits for its reader exchanges the slot for a reservation of the memory that it
 * holds, and queues for a slot again when it has more to compute. It always has one or the other, which bounds the memory
 * of all batches.
 */
final class BatchSlot implements AutoCloseable {
    private final ComputeLane lane;
    private final MemoryBudget pausedBatches;
    private MemoryBudget.@Nullable Reservation paused;
    private boolean closed;

    /** Takes over a slot that has been taken in the lane. */
    BatchSlot(ComputeLane lane, MemoryBudget pausedBatches) {
        this.lane = lane;
        this.pausedBatches = pausedBatches;
    }

    /** Gives up the slot if the budget has room for these bytes. Otherwise the batch keeps it. */
    synchronized void tryPause(long bytes) {
        if (paused != null || closed) {
            return;
        }
        MemoryBudget.Reservation reservation = pausedBatches.reservationFor(this);
        if (reservation.tryGrowTo(bytes)) {
            paused = reservation;
            lane.leave();
        } else {
            reservation.close();
        }
    }

    /** Returns once the batch has a slot. A batch that has started is never refused, so only an interrupt ends the wait. */
    synchronized void resume() {
        if (closed || (paused != null && !lane.enterInTurn())) {
            throw new CancellationException();
        }
        if (paused != null) {
            paused.close();
            paused = null;
        }
    }

    /** Waits for {@link #resume}, so interrupt that first. */
    @Override
    public synchronized void close() {
        closed = true;
        if (paused == null) {
            lane.leave();
        } else {
            paused.close();
        }
    }
}
