package dev.cordillera.service.calibration;

import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.Failure;

/** How a fit is written for other replicas. */
public interface FitFormat {
    /** Part of each key. Raising it hides every stored fit from this release, and this release's fits from the last. */
    int VERSION = 1;

    byte[] write(VersionedFit entry);

    /** Throws a {@link Failure} on anything but a well-formed entry. */
    VersionedFit read(byte[] json);

    /** What is stored under a fit's key. */
    record VersionedFit(int version, StoredFit fit) {}
}
