package dev.cordillera.calibration;

import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import java.util.Objects;

/**
 * Fits a model to an asset's quotes. An error in the request has the JSON Pointer {@code /family} or
 * {@code /fixedParameters}, relative to the request; an error in the quotes points into {@code /market}.
 */
public final class Calibrator {
    /** Part of a calibration's id. It changes whenever the same inputs could give another fit. */
    public static final String VERSION = "2";

    private Calibrator() {}

    public static Calibration fit(Underlying asset, FitToQuotes request, Execution execution) {
        ModelFamily family = ModelFamilies.named(request.family());
        CalibrationTask task = CalibrationTask.of(asset, request, execution).fittedBy(family);
        FittedModel fittedModel = family.solve(task);
        QuoteSheetPricer pricer = Objects.requireNonNullElseGet(
                fittedModel.reportPricer(), () -> family.pricer(task, fittedModel.model()));
        return FitReport.of(family, task, fittedModel, pricer);
    }
}
