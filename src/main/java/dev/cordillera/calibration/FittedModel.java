package dev.cordillera.calibration;

import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The model that a family's calibration found, before its errors are measured.
 *
 * @param fittedParameters names of the parameters that the quotes determined
 * @param reportPricer measures the reported errors; null if the family's own pricer is accurate enough for that
 */
public record FittedModel(
        AssetModel model,
        List<String> fittedParameters,
        boolean converged,
        List<Warning> warnings,
        @Nullable QuoteSheetPricer reportPricer) {
    public FittedModel(AssetModel model, List<String> fittedParameters, boolean converged, List<Warning> warnings) {
        this(model, fittedParameters, converged, warnings, null);
    }
}
