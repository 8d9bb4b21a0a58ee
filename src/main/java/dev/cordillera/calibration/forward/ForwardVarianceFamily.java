package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.FittedModel;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteSensitivity;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.calibration.leastsquares.OwnParameters;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.PartialCorrelation;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.ReferenceSmile;
import dev.cordillera.model.forwardvariance.ForwardVarianceProcess;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Drimus's forward-variance model, fitted in the three steps of his section 5.3. */
public final class ForwardVarianceFamily implements ModelFamily {

    public static final String NAME = "FORWARD_VARIANCE";

    @Override
    public String name() {
        return NAME;
    }

    /** Each step has its own ranges. */
    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return List.of();
    }

    @Override
    public boolean fitsVarianceSwaps() {
        return true;
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        return List.of(defaults(task, ImpliedVolatilitySurface.of(task.asset(), task.execution())));
    }

    @Override
    public QuoteSheetPricer pricer(CalibrationTask task, AssetModel start) {
        return new ForwardVarianceQuoteSheetPricer(task);
    }

    @Override
    public FittedModel solve(CalibrationTask task) {
        task.requireFewExpiriesToSimulate(NAME);
        ImpliedVolatilitySurface surface = ImpliedVolatilitySurface.of(task.asset(), task.execution());
        ForwardVarianceFitState fit =
                new ForwardVarianceFitState(task, withFixedParameters(task, defaults(task, surface)));
        ReferenceSmileStep.run(fit, surface);
        requireWithinWorkLimits(fit);
        // The dynamics come before the curve: options on variance hardly depend on the curve, whereas converting log
        // contracts to quadratic variation does depend on the dynamics.
        VarianceDynamicsStep.run(fit);
        VarianceCurveStep.run(fit, surface);
        SpotCorrelationStep.run(fit, surface);
        if (task.volatilityOfVolatility().isEmpty() && !fit.isFixed("omega")) {
            fit.warn(new Warning(
                    "DEFAULT_DYNAMICS",
                    "omega is a default, not a fit, and cliquets depend strongly on it; give volatilityOfVolatility,"
                            + " or hold omega in fixedParameters"));
        }
        return fit.fittedModel();
    }

    @Override
    public List<QuoteSensitivity.ParameterDerivatives> sensitivity(
            CalibrationTask task, AssetModel fitted, List<QuoteBucket> buckets) {
        return ForwardVarianceQuoteSensitivity.of(task, (ForwardVarianceModel) fitted, buckets);
    }

    /**
     * The paper's example, with omega 2 in place of 4. At 4, most periods would have too little variance for the
     * reference smile's jumps and would need the smile repair.
     */
    private static ForwardVarianceModel defaults(CalibrationTask task, ImpliedVolatilitySurface surface) {
        return new ForwardVarianceModel(
                0.25,
                VarianceCurveStep.startingCurve(task, surface),
                2,
                4,
                0.25,
                3,
                0.3,
                0,
                0.25,
                -0.7,
                -0.4,
                new ReferenceSmile(0.1035, 2.6, -0.1227, 0.06052),
                null,
                null);
    }

    /**
     * Substitutes the fixed parameters. A default correlation moves just enough to keep the correlation matrix valid.
     */
    private ForwardVarianceModel withFixedParameters(CalibrationTask task, ForwardVarianceModel defaults) {
        OwnParameters.checkFixed(this, defaults, task.fixed());
        Map<String, Double> values = new HashMap<>(task.fixed());
        double rho12 = values.getOrDefault("rho12", defaults.rho12());
        Double second = values.get(SpotCorrelationStep.RHO_SPOT_2);
        double first = values.computeIfAbsent(
                SpotCorrelationStep.RHO_SPOT_1,
                name -> second == null
                        ? defaults.rhoSpot1()
                        : PartialCorrelation.nearestThird(rho12, second, defaults.rhoSpot1()));
        values.putIfAbsent(
                SpotCorrelationStep.RHO_SPOT_2, PartialCorrelation.nearestThird(rho12, first, defaults.rhoSpot2()));
        try {
            return ForwardVarianceFitState.with(defaults, values);
        } catch (InvalidInput refused) {
            throw new InvalidInput("/fixedParameters", refused.pointer() + " " + refused.getMessage());
        }
    }

    private static void requireWithinWorkLimits(ForwardVarianceFitState fit) {
        double horizon =
                fit.task().asset().axis().clock().at(fit.task().sheet().last().years());
        double shortest = horizon / ForwardVarianceProcess.MAX_EUROPEAN_RESTARTS;
        if (fit.model().periodYears() < shortest) {
            throw new WorkLimitExceeded(
                    CalibrationTask.pointerTo("periodYears"),
                    "must be at least " + Require.text(shortest) + " for quotes that reach " + Require.text(horizon)
                            + " years");
        }
        fit.model()
                .process(fit.task().asset())
                .until(Math.max(horizon, fit.model().periodYears()))
                .refusalReason()
                .ifPresent(reason -> {
                    throw new WorkLimitExceeded("/fixedParameters", reason);
                });
    }
}
