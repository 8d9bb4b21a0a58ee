package dev.cordillera.calibration;

import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a family found.
 *
 * @param fitted names of the parameters that the quotes determined
 * @param finalPricer for the reported errors, where the family's own pricer is too rough for them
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
