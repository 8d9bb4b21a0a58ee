package dev.cordillera.risk;

import dev.cordillera.calibration.QuoteSensitivity;
import java.util.List;
import java.util.Optional;

/** How the parameters of the fits behind a price move with the quotes. */
public interface CalibrationJacobians {
    /** For every bucket of the Greeks asked for; empty if no parameter of the asset's model came from a fit. */
    Optional<List<QuoteSensitivity.BucketSensitivity>> of(String asset);
}
