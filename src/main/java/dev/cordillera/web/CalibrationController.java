package dev.cordillera.web;

import dev.cordillera.model.FitToQuotes;
import dev.cordillera.service.Caller;
import dev.cordillera.service.calibration.CalibrationResult;
import dev.cordillera.service.calibration.CalibrationService;
import dev.cordillera.web.market.StoredMarkets;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Models fitted to option quotes. */
@RestController
@Tag(name = "Calibrations")
@RequestMapping(path = "/v1/calibrations", produces = MediaType.APPLICATION_JSON_VALUE)
class CalibrationController {
    private final CalibrationService calibrations;
    private final StoredMarkets markets;

    CalibrationController(CalibrationService calibrations, StoredMarkets markets) {
        this.calibrations = calibrations;
        this.markets = markets;
    }

    /** Fits a model to an asset's quotes, or finds that fit in the cache. */
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    CalibrationResult calibrate(@RequestBody CalibrationRequest request, @RequestAttribute Caller caller) {
        return calibrations.calibrate(
                markets.resolve(request.market(), request.marketId()),
                request.underlying(),
                new FitToQuotes(
                        request.family(),
                        request.objective(),
                        request.fixedParameters(),
                        request.volatilityOfVolatility()),
                caller);
    }

    /**
     * Reads a fit from the cache.
     *
     * @param id The calibrationId that the calibration answered with.
     */
    @GetMapping("/{id}")
    CalibrationResult getCalibration(@PathVariable String id) {
        return calibrations.find(id);
    }
}
