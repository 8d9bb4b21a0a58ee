package dev.cordillera.service.calibration;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Fit;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.Warning;
import dev.cordillera.model.AssetModel;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model fitted to an asset's quotes.
 *
 * @param calibrationId names the fit in a CALIBRATED model. It is a hash of all that the fit depends on, so the same
 *     calibration has the same id under the same engineVersion
 * @param valuationDate the valuation date that the fit may be used on
 * @param underlying the asset that it may be used for
 * @param model the fitted parameters, ready to be sent in a price request
 * @param cached whether the fit was already there, or under way for another request
 * @param warnings what to know before relying on the fit
 * @param fit how well the model matches the quotes
 */
public record CalibrationResult(
        String calibrationId,
        @Nullable LocalDate valuationDate,
        String underlying,
        AssetModel model,
        boolean cached,
        List<Warning> warnings,
        Fit fit) {
    static CalibrationResult of(StoredFit stored, boolean cached) {
        Calibration calibration = stored.calibration();
        return new CalibrationResult(
                stored.id(),
                stored.valuationDate(),
                stored.asset(),
                calibration.model(),
                cached,
                calibration.warnings(),
                calibration.fit());
    }
}
