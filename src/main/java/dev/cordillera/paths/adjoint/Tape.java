package dev.cordillera.paths.adjoint;

import dev.cordillera.paths.PathRows;

/**
 * A stack of the rows that a forward pass leaves for the reverse pass. It holds only the latest {@value #ROWS}, so its memory is bounded; the
 * forward pass is run again for earlier ones. One thread owns it.
 */
public final class Tape {
    /** 16 MB. */
    public static final int ROWS = 4096;

    private final double[][] ring = new double[ROWS][];
    /** What the steppers that share it may hold besides, in sums that only save time. */
    private static final long SPARE_BYTES = 32L << 20;

    private long reserved;
    private long size;
    private long oldest;

    public void clear() {
        size = 0;
        oldest = 0;
    }

    /** The rows pushed since it was cleared, less those popped. */
    public long size() {
        return size;
    }

    /** Whether it can be popped down to a size. */
    public boolean holdsFrom(long position) {
        return position >= oldest;
    }

    /** Pushes a copy of a row, and returns the copy. */
    public double[] push(double[] row) {
        int slot = (int) (size++ % ROWS);
        oldest = Math.max(oldest, size - ROWS);
        if (ring[slot] == null) {
            ring[slot] = PathRows.create();
        }
        System.arraycopy(row, 0, ring[slot], 0, PathRows.SIZE);
        return ring[slot];
    }

    /** The latest row. The caller may write to it, until the next push. */
    public double[] pop() {
        if (--size < oldest) {
            throw new IllegalStateException("the row was overwritten");
        }
        return ring[(int) (size % ROWS)];
    }

    /** Claims memory from an allowance that its users share, if there is enough left. */
    public boolean reserve(int bytes) {
        boolean fits = reserved + bytes <= SPARE_BYTES;
        reserved += fits ? bytes : 0;
        return fits;
    }
}
