package dev.cordillera.calibration;

import dev.cordillera.calibration.leastsquares.LeastSquaresFit;
import dev.cordillera.calibration.leastsquares.OwnParameters;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.Parametrisation;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.math.leastsquares.BoundedLeastSquares;
import dev.cordillera.model.AssetModel;
import java.util.List;
import java.util.Optional;

/**
 * How to calibrate one type of model. Most families give only a name, parameter ranges and initial guesses. Each is
 * registered in {@link ModelFamilies}.
 */
public interface ModelFamily {
    String name();

    /** The search ranges. A parameter without one keeps its value in the guess, and is reported as defaulted. */
    List<ParameterSearchRange> parameterRanges();

    /**
     * A few starting points estimated from the quotes, the most promising first. Later ones are tried only if the first
     * fit is poor, or the family {@link #hasManyMinima}. All must have the same parameter layout (say, one parameter
     * per expiry), since parameter vectors become models through {@link AssetModel#with}, which may reject a
     * combination. The search clamps the guesses to the ranges and substitutes the fixed parameters.
     */
    List<AssetModel> initialGuesses(CalibrationTask task);

    /** The unknowns of the search, given a model with the family's parameter layout. */
    default Parametrisation parametrisation(CalibrationTask task, AssetModel template) {
        return new OwnParameters(this, template, task.fixed());
    }

    /** Whether its models have a {@link VolatilityIndexLaw}, and are fitted to an asset's VIX quotes too. */
    default boolean fitsVolatilityIndex() {
        return false;
    }

    /** Whether its models return an asset's {@code varianceSwapQuotes}. */
    default boolean fitsVarianceSwaps() {
        return false;
    }

    /** Whether local minima are so common that every guess should be tried. */
    default boolean hasManyMinima() {
        return false;
    }

    /**
     * Regularisation: extra residuals for parameters that the quotes leave undetermined, in units of volatility RMSE.
     */
    default double[] penalties(AssetModel model) {
        return new double[0];
    }

    /**
     * The pricer for one search. A Monte Carlo pricer fixes its grid and random numbers here, so that prices are smooth
     * in the parameters. The quotes may be a thinned copy of those that the initial guesses saw.
     */
    default QuoteSheetPricer pricer(CalibrationTask task, AssetModel start) {
        return new FourierQuoteSheetPricer(task);
    }

    /** The pricer of the final refinement in {@link #solve}, if it is more accurate than that of the search. */
    default Optional<QuoteSheetPricer> refinementPricer(CalibrationTask task, AssetModel fitted) {
        return Optional.empty();
    }

    /** Whether a large sheet is first searched in a thinned copy. */
    default boolean thinsQuotes(QuoteSheet sheet) {
        return true;
    }

    /** The search stops when a step would reduce the squared error by less than this fraction. */
    default double minRelativeGain(CalibrationTask task) {
        return BoundedLeastSquares.TIGHTEST_RELATIVE_GAIN;
    }

    /** Finds the parameters. A multi-stage calibration can run {@link LeastSquaresFit} with a family for each stage. */
    default FittedModel solve(CalibrationTask task) {
        return LeastSquaresFit.solve(this, task);
    }

    /**
     * The derivatives of the fitted parameters with respect to each bucket of quotes. The default assumes a
     * least-squares minimum, so a family that finds its parameters another way must override this, or refuse.
     */
    default List<QuoteSensitivity.ParameterDerivatives> sensitivity(
            CalibrationTask task, AssetModel fitted, List<QuoteBucket> buckets) {
        return QuoteSensitivity.atLeastSquaresMinimum(this, task, fitted, buckets);
    }
}
