package dev.cordillera.service.calibration;

import java.util.Optional;

/** Keeps finished fits. It may forget any of them, since posting the calibration again restores it. */
public interface FitStore {
    Optional<StoredFit> find(String id);

    void save(StoredFit fit);
}
