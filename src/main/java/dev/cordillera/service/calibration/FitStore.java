package dev.cordillera.service.calibration;

import java.util.Optional;

/** Keeps finished fits. It may forget any of them, since a calibration can be posted again. */
public interface FitStore {
    Optional<StoredFit> find(String id);

    void save(StoredFit fit);

    /** Hears that a fit it has just found was posted again, which must restore it wherever it is shared. */
    default void renew(StoredFit fit) {}
}
