package dev.cordillera.calibration;

import dev.cordillera.calibration.forward.ForwardVarianceFamily;
import dev.cordillera.calibration.forward.VarianceDynamicsStep;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexSheet;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.VolatilityIndexQuotes;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.VolatilityOfVolatility;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A validated calibration request, with its defaults filled in and its quotes resolved.
 *
 * @param asset as quoted, before any bump or scenario
 * @param fixed the parameters to hold fixed, by name
 * @param volatilityOfVolatility empty unless the request gives that curve
 */
public record CalibrationTask(
        Underlying asset,
        QuoteSheet sheet,
        VolatilityIndexSheet volatilityIndex,
        FitObjective objective,
        SortedMap<String, Double> fixed,
        List<VolatilityOfVolatility> volatilityOfVolatility,
        Execution execution) {
    private static final int MAX_SIMULATED_EXPIRIES = 200;

    public static CalibrationTask of(Underlying asset, FitToQuotes request, Execution execution) {
        SortedMap<String, Double> fixed =
                new TreeMap<>(Objects.requireNonNullElse(request.fixedParameters(), Map.of()));
        fixed.values().removeIf(Objects::isNull);
        FitObjective objective = Objects.requireNonNullElse(request.objective(), FitObjective.IMPLIED_VOLATILITY);
        List<VolatilityOfVolatility> curve = Objects.requireNonNullElse(request.volatilityOfVolatility(), List.of());
        Require.that(
                curve.isEmpty() || request.family().equals(ForwardVarianceFamily.NAME),
                VarianceDynamicsStep.POINTER,
                "is used only by " + ForwardVarianceFamily.NAME + "; remove it");
        CalibrationTask task = new CalibrationTask(
                asset.asQuoted(),
                QuoteSheet.of(asset, execution),
                VolatilityIndexSheet.of(asset.asQuoted()),
                objective,
                fixed,
                curve,
                execution);
        if (task.weightedQuoteCount() == 0) {
            throw new InvalidInput(
                    task.quotesPointer(), "every usable quote has weight 0; give some a positive weight");
        }
        if (task.sheet.slices().size() > Limits.FIT_EXPIRIES) {
            throw new WorkLimitExceeded(
                    task.quotesPointer(),
                    "a fit takes at most " + Limits.FIT_EXPIRIES + " expiries, was "
                            + task.sheet.slices().size() + "; remove some");
        }
        return task;
    }

    /** The JSON Pointer to a fixed parameter in the request. */
    public static String pointerTo(String parameter) {
        return "/fixedParameters/" + parameter.replace("~", "~0").replace("/", "~1");
    }

    public CalibrationTask withSheet(QuoteSheet otherSheet) {
        return new CalibrationTask(
                asset, otherSheet, volatilityIndex, objective, fixed, volatilityOfVolatility, execution);
    }

    public CalibrationTask withFixed(SortedMap<String, Double> otherFixed) {
        return new CalibrationTask(
                asset, sheet, volatilityIndex, objective, otherFixed, volatilityOfVolatility, execution);
    }

    /** The task without the quotes that a family cannot price. */
    CalibrationTask fittedBy(ModelFamily family) {
        if (!family.fitsVolatilityIndex()) {
            return new CalibrationTask(
                    asset, sheet, VolatilityIndexSheet.EMPTY, objective, fixed, volatilityOfVolatility, execution);
        }
        volatilityIndex.requireWithinLimits(asset);
        if (!volatilityIndex.isEmpty()) {
            VolatilityIndexQuotes.requireNoCashDividends(asset, 0);
        }
        return this;
    }

    public void requireFewExpiriesToSimulate(String family) {
        if (sheet.slices().size() > MAX_SIMULATED_EXPIRIES) {
            throw new WorkLimitExceeded(
                    quotesPointer(),
                    family + " is fitted by simulation, to at most " + MAX_SIMULATED_EXPIRIES
                            + " expiries; remove some");
        }
    }

    public String quotesPointer() {
        return asset.pointer() + "/quotes";
    }

    /** The number of quotes with a positive weight. */
    public long weightedQuoteCount() {
        return sheet.slices().stream()
                .flatMap(slice -> slice.quotes().stream())
                .filter(quote -> quote.weight() > 0)
                .count();
    }
}
