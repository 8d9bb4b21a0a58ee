package dev.cordillera.calibration;

import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The model that a family's calibration found, before its errors are measured.
 *
 * @param fitted names of the parameters that the quotes determined
 * @param finalPricer measures the reported errors; null if the family's own pricer is accurate enough for that
 */
record Solution(
        AssetModel model,
        List<String> fitted,
        boolean converged,
        List<Warning> warnings,
        @Nullable SheetPricer finalPricer) {
    Solution(AssetModel model, List<String> fitted, boolean converged, List<Warning> warnings) {
        this(model, fitted, converged, warnings, null);
    }
}
