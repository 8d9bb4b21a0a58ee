package dev.cordillera.risk;

import dev.cordillera.calibration.QuoteSensitivity;
import java.util.List;
import java.util.Optional;

/** How the parameters of the fits behind a price move with the quotes. */
public interface CalibrationJacobians {
    /** By expiry, earliest first; empty if the asset's model did not come from a fit. */
    Optional<List<QuoteSensitivity.ExpirySensitivity>> of(String asset);
}
