package dev.cordillera.facade.fits;

import dev.cordillera.failure.Failure;

/** No fit has this id, or none has any more. */
public final class CalibrationNotFound extends Failure {
    private static final long serialVersionUID = 1;

    public CalibrationNotFound(String pointer) {
        super(
                "CALIBRATION_NOT_FOUND",
                pointer,
                "no calibration has this id; it may have expired, so post it to /v1/calibrations again"
                        + " and use the id in the answer");
    }
}
