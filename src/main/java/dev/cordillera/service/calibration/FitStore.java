package dev.cordillera.service.calibration;

import dev.cordillera.facade.fits.StoredFit;
import java.util.Optional;

/** Keeps finished fits. It may forget any of them, since a calibration can be posted again. */
public interface FitStore {
    Optional<StoredFit> find(String id);

    void save(StoredFit fit);

    /** Called when a stored fit is posted again. A shared store must extend its life, or store it again. */
    default void renew(StoredFit fit) {}
}
