package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.FittedModel;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteComparison;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.calibration.leastsquares.LeastSquaresFit;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.Parametrisation;
import dev.cordillera.calibration.mixing.MixingQuoteSheetPricer;
import dev.cordillera.calibration.mixing.MixingSimulation.MixingSettings;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.model.AssetModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A family fitted by Monte Carlo with the mixing formula: a search on few paths, then a refinement on more paths, whose
 * time steps suit the model that the search found. The reported errors come from a third, independent and finer
 * simulation, so that overfitting the sampling noise cannot lower them.
 *
 * @param family gives the name, the unknowns and the guesses
 * @param searched what the search found, in the refinement; null in the search
 */
record MixingFormulaFamily(ModelFamily family, @Nullable AssetModel searched) implements ModelFamily {
    private static final MixingSettings SEARCH = new MixingSettings(2048, 1, 1);
    private static final MixingSettings REFINEMENT = new MixingSettings(16384, 1.5, 2);
    private static final MixingSettings REPORT = new MixingSettings(65536, 3, 3);

    /**
     * Stopping here leaves the volatilities about 1% of the fit's error from the minimum, less than sampling moves
     * them.
     */
    private static final double MIN_RELATIVE_GAIN = 1e-4;

    /** VIX quotes drive the spot's correlation to -1, where the mixing formula smooths little and finer gains are noise. */
    private static final double MIN_JOINT_RELATIVE_GAIN = 2e-3;

    /** An expiry costs the same however many strikes it has, so thinning pays only where it drops many expiries. */
    private static final int MAX_UNTHINNED_EXPIRIES = 60;

    MixingFormulaFamily(ModelFamily family) {
        this(family, null);
    }

    @Override
    public String name() {
        return family.name();
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return family.parameterRanges();
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        return searched == null ? family.initialGuesses(task) : List.of(searched);
    }

    @Override
    public Parametrisation parametrisation(CalibrationTask task, AssetModel template) {
        return family.parametrisation(task, template);
    }

    @Override
    public boolean fitsVolatilityIndex() {
        return family.fitsVolatilityIndex();
    }

    @Override
    public boolean fitsVarianceSwaps() {
        return family.fitsVarianceSwaps();
    }

    @Override
    public QuoteSheetPricer pricer(CalibrationTask task, AssetModel start) {
        return new MixingQuoteSheetPricer(task, start, searched == null ? SEARCH : REFINEMENT);
    }

    @Override
    public Optional<QuoteSheetPricer> refinementPricer(CalibrationTask task, AssetModel fitted) {
        return Optional.of(new MixingQuoteSheetPricer(task, fitted, REFINEMENT));
    }

    @Override
    public boolean thinsQuotes(QuoteSheet sheet) {
        return searched == null && sheet.slices().size() > MAX_UNTHINNED_EXPIRIES;
    }

    @Override
    public double minRelativeGain(CalibrationTask task) {
        return task.volatilityIndex().isEmpty() ? MIN_RELATIVE_GAIN : MIN_JOINT_RELATIVE_GAIN;
    }

    @Override
    public FittedModel solve(CalibrationTask task) {
        task.requireFewExpiriesToSimulate(name());
        AssetModel rough = LeastSquaresFit.solve(this, task).model();
        ModelFamily refinement = new MixingFormulaFamily(family, rough);
        FittedModel fittedModel = LeastSquaresFit.solve(refinement, task);
        List<Warning> warnings = new ArrayList<>(fittedModel.warnings());
        QuoteSheetPricer finer = new MixingQuoteSheetPricer(task, fittedModel.model(), REPORT);
        warnings.add(simulationErrorWarning(task, refinement.pricer(task, rough), finer, fittedModel.model()));
        return new FittedModel(
                fittedModel.model(), fittedModel.fittedParameters(), fittedModel.converged(), warnings, finer);
    }

    /**
     * Reports the volatility RMSE between the fitted simulation and the independent one: sampling error and step bias.
     */
    private static Warning simulationErrorWarning(
            CalibrationTask task, QuoteSheetPricer fitted, QuoteSheetPricer finer, AssetModel model) {
        double[] used = fitted.values(model);
        double[] better = finer.values(model);
        QuoteComparison[] quotes = QuoteComparison.all(task, fitted);
        double squares = 0;
        for (int i = 0; i < quotes.length; i++) {
            double gap = quotes[i].volatility(used[i]) - quotes[i].volatility(better[i]);
            squares += quotes[i].quote().weight() * gap * gap;
        }
        return new Warning(
                "SIMULATED_FIT",
                String.format(
                        Locale.ROOT,
                        "the fit ran on fixed paths, whose volatilities differ from those of a finer, independent set by"
                                + " %.2g (root mean square); it cannot resolve errors below that",
                        Math.sqrt(squares)));
    }
}
