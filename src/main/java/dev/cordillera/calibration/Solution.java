package dev.cordillera.calibration;

import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import java.util.List;

/**
 * What a family found.
 *
 * @param fitted names of the parameters that the quotes determined
 */
record Solution(AssetModel model, List<String> fitted, boolean converged, List<Warning> warnings) {}
