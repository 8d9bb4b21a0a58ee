package dev.cordillera.service;

import java.util.IdentityHashMap;

/**
 * Bounds the memory that open requests hold for one purpose. The largest reservation is exempt, so one request always
 * gets through, however large, and large ones cannot all refuse each other half-way.
 */
public final class MemoryBudget {
    private final long limit;
    private final IdentityHashMap<Object, Reservation> reservations = new IdentityHashMap<>();
    private long total;

    public MemoryBudget(long limit) {
        this.limit = limit;
    }

    /** The bytes reserved, those of the largest reservation included. */
    public synchronized long bytes() {
        return total;
    }

    /** The reservation for an object, empty at first. Those who ask for the same object share it until all close it. */
    public synchronized Reservation reservationFor(Object held) {
        Reservation reservation = reservations.computeIfAbsent(held, Reservation::new);
        reservation.holders++;
        return reservation;
    }

    private synchronized boolean grow(Reservation reservation, long bytes) {
        if (bytes <= reservation.bytes) {
            return true;
        }
        long newTotal = total - reservation.bytes + bytes;
        if (newTotal > limit && newTotal - Math.max(bytes, largest()) > limit) {
            return false;
        }
        total = newTotal;
        reservation.bytes = bytes;
        return true;
    }

    private long largest() {
        return reservations.values().stream()
                .mapToLong(each -> each.bytes)
                .max()
                .orElse(0);
    }

    private synchronized void release(Reservation reservation) {
        if (--reservation.holders == 0) {
            reservations.remove(reservation.held);
            total -= reservation.bytes;
        }
    }

    /** The memory counted for one object. */
    public final class Reservation implements AutoCloseable {
        private final Object held;
        private int holders;
        private long bytes;

        private Reservation(Object held) {
            this.held = held;
        }

        /** Reserves at least so many bytes in all. If there is no room, it changes nothing and returns false. */
        public boolean tryGrowTo(long bytes) {
            return grow(this, bytes);
        }

        @Override
        public void close() {
            release(this);
        }
    }
}
