package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import java.util.stream.Stream;

/**
 * An earlier fit, on the same valuation date and asset. Ids can expire; posting the calibration again restores the
 * same id under the same engineVersion.
 *
 * @param calibrationId the id that the calibration answered with
 */
@JsonTypeName("CALIBRATED")
public record Calibrated(String calibrationId) implements SingleAssetSpec, StochasticSpec {
    public Calibrated {
        Require.name(calibrationId, "calibrationId");
    }

    @Override
    public Stream<String> calibrationIds() {
        return Stream.of(calibrationId);
    }
}
