package dev.cordillera.calibration;

import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import java.util.List;

/**
 * A model fitted to an asset's quotes.
 *
 * @param model the fitted parameters, ready to be sent in a price request
 * @param fit how well they match the quotes
 * @param warnings what to know before relying on them
 */
public record Calibration(AssetModel model, Fit fit, List<Warning> warnings) {}
