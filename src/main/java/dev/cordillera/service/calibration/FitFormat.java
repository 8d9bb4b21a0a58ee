package dev.cordillera.service.calibration;

/** How a fit is written for other replicas. */
public interface FitFormat {
    /** Raised whenever replicas of the last release could not read what this one writes. It is part of each key. */
    int VERSION = 1;

    byte[] write(Entry entry);

    /** Throws a {@link Failure} on anything but a well-formed entry. */
    Entry read(byte[] json);

    /** What is stored under a fit's key. */
    record Entry(int version, StoredFit fit) {}
}
