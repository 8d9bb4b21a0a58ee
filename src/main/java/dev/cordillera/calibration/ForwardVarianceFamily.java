package dev.cordillera.calibration;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimit;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.ReferenceSmile;
import dev.cordillera.model.forward.ForwardProcess;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Drimus's forward-variance model, fitted in the three steps of his section 5.3. */
final class ForwardVarianceFamily implements Family {

    static final String NAME = "FORWARD_VARIANCE";

    @Override
    public String name() {
        return NAME;
    }

    /** Each step has its own ranges. */
    @Override
    public List<Range> box() {
        return List.of();
    }

    @Override
    public List<AssetModel> guesses(FitTask task) {
        return List.of(defaults(task, Surface.of(task.asset())));
    }

    @Override
    public SheetPricer pricer(FitTask task, AssetModel start) {
        return new RestartedSheetPricer(task);
    }

    @Override
    public Solution solve(FitTask task) {
        task.requireFewExpiriesToSimulate(NAME);
        Surface surface = Surface.of(task.asset());
        StagedFit fit = new StagedFit(task, withFixedParameters(task, defaults(task, surface)));
        ReferenceSmileStep.run(fit, surface);
        requireWithinWorkLimits(fit);
        // The dynamics come before the curve: options on variance hardly depend on the curve, whereas converting log
        // contracts to quadratic variation does depend on the dynamics.
        VarianceDynamicsStep.run(fit);
        VarianceCurveStep.run(fit, surface);
        SpotCorrelationStep.run(fit, surface);
        if (task.volatilityOfVolatility().isEmpty() && !fit.holds("omega")) {
            fit.warn(new Warning(
                    "DEFAULT_DYNAMICS",
                    "omega is a default, not a fit, and cliquets depend strongly on it; give volatilityOfVolatility,"
                            + " or hold omega in fixedParameters"));
        }
        return fit.solution();
    }

    @Override
    public List<QuoteSensitivity.Expiry> sensitivity(FitTask task, AssetModel fitted) {
        return StagedSensitivity.of(task, (ForwardVarianceModel) fitted);
    }

    /**
     * The paper's example, with omega 2 in place of 4. At 4, most periods would have too little variance for the
     * reference smile's jumps and would need the smile repair.
     */
    private static ForwardVarianceModel defaults(FitTask task, Surface surface) {
        return new ForwardVarianceModel(
                0.25,
                VarianceCurveStep.logContractRates(task.sheet(), surface),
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
    private ForwardVarianceModel withFixedParameters(FitTask task, ForwardVarianceModel defaults) {
        Unknowns.check(this, defaults, task.fixed());
        Map<String, Double> values = new HashMap<>(task.fixed());
        double rho12 = values.getOrDefault("rho12", defaults.rho12());
        Double second = values.get(SpotCorrelationStep.SECOND);
        double first = values.computeIfAbsent(
                SpotCorrelationStep.FIRST,
                name -> second == null ? defaults.rhoSpot1() : nearestValidCorrelation(defaults.rhoSpot1(), rho12, second));
        values.putIfAbsent(SpotCorrelationStep.SECOND, nearestValidCorrelation(defaults.rhoSpot2(), rho12, first));
        try {
            return StagedFit.with(defaults, values);
        } catch (InvalidInput refused) {
            throw new InvalidInput("/fixedParameters", refused.pointer() + " " + refused.getMessage());
        }
    }

    private static double nearestValidCorrelation(double wanted, double first, double second) {
        double lowest = Math.max(ForwardVarianceModel.thirdCorrelation(first, second, -1), -1);
        return Math.min(Math.max(wanted, lowest), Math.min(ForwardVarianceModel.thirdCorrelation(first, second, 1), 1));
    }

    private static void requireWithinWorkLimits(StagedFit fit) {
        double horizon = fit.task().sheet().last().years();
        double shortest = horizon / ForwardProcess.MOST_OWN_PERIODS;
        if (fit.model().periodYears() < shortest) {
            throw new WorkLimit(
                    FitTask.pointerTo("periodYears"),
                    "must be at least " + Require.text(shortest) + " for quotes that reach " + Require.text(horizon)
                            + " years");
        }
        fit.model()
                .process(fit.task().asset())
                .until(Math.max(horizon, fit.model().periodYears()))
                .obstacle()
                .ifPresent(reason -> {
                    throw new WorkLimit("/fixedParameters", reason);
                });
    }
}
