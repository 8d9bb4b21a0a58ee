package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.FittedModel;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.quotes.FitQuality;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.math.leastsquares.BoundedLeastSquares;
import dev.cordillera.math.leastsquares.LeastSquaresMinimum;
import dev.cordillera.model.AssetModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs bounded Levenberg-Marquardt from each of a family's initial guesses. A large set of quotes is searched in a
 * thinned copy and only refined in full, so the work is at most {@link #SEARCH_EVALUATIONS} pricings of the copy per
 * guess, and a few of the whole.
 */
public final class LeastSquaresFit {
    /** A volatility RMSE below the accuracy of any pricer. */
    private static final double RMSE_NOISE = 1e-9;
    /** A fit with a smaller volatility RMSE counts as converged, even if a flat valley leads further down. */
    private static final double EXACT_FIT_RMSE = 1e-5;
    /** Two searches whose sums of squares are this close, relatively, found the same minimum. */
    private static final double SAME_MINIMUM_TOLERANCE = 1e-4;

    /** One smile has a level, a skew and a curvature. */
    private static final int SMILE_PARAMETERS = 3;

    /** The thinned copy keeps at most this many expiries, and {@link #SEARCH_STRIKES} strikes in each. */
    private static final int SEARCH_EXPIRIES = 40;

    private static final int SEARCH_STRIKES = 60;
    private static final int SEARCH_EVALUATIONS = 200;
    /** The refinement prices about this many quotes in all, where an expiry costs {@link #QUOTES_PER_EXPIRY} more. */
    private static final int REFINEMENT_QUOTE_BUDGET = 2_000_000;

    private static final int QUOTES_PER_EXPIRY = 20;

    /** With fewer quotes for each free parameter, the fit warns FEW_QUOTES. */
    private static final long MIN_QUOTES_PER_PARAMETER = 2;

    private final ModelFamily family;
    private final CalibrationTask task;
    private final List<AssetModel> guesses;
    private final SearchCoordinates coordinates;
    private final BoundedLeastSquares optimiser;

    private LeastSquaresFit(ModelFamily family, CalibrationTask task) {
        this.family = family;
        this.task = task;
        this.guesses = family.initialGuesses(task);
        this.coordinates = SearchCoordinates.of(family.parametrisation(task, guesses.get(0)), guesses.get(0));
        this.optimiser = new BoundedLeastSquares(
                coordinates.lowerBounds(), coordinates.upperBounds(), RMSE_NOISE, family.minRelativeGain(task));
    }

    public static FittedModel solve(ModelFamily family, CalibrationTask task) {
        return new LeastSquaresFit(family, task).solve();
    }

    private FittedModel solve() {
        if (quoteCount() < coordinates.size()) {
            throw new MissingMarketData(
                    task.quotesPointer(),
                    quoteCount() + " usable quotes cannot determine " + coordinates.size()
                            + " parameters of " + family.name()
                            + "; add quotes, or hold parameters in fixedParameters");
        }
        QuoteSheet sheet = task.sheet();
        boolean large = family.thinsQuotes(sheet)
                && (sheet.slices().size() > SEARCH_EXPIRIES || sheet.size() > SEARCH_EXPIRIES * SEARCH_STRIKES);
        LeastSquaresMinimum best =
                search(large ? task.withSheet(QuoteThinning.of(sheet, SEARCH_EXPIRIES, SEARCH_STRIKES)) : task);
        if (large) {
            int evaluations = REFINEMENT_QUOTE_BUDGET
                    / (sheet.size() + QUOTES_PER_EXPIRY * sheet.slices().size());
            double[] start = best.point();
            best = minimiseFrom(task, start, Math.min(evaluations, SEARCH_EVALUATIONS))
                    .orElseThrow(() -> failureToStart(start));
        }
        boolean converged = best.converged() || best.sumOfSquares() < EXACT_FIT_RMSE * EXACT_FIT_RMSE;
        return new FittedModel(
                coordinates.model(best.point()),
                coordinates.parametrisation().fittedParameters(),
                converged,
                warnings(best));
    }

    private LeastSquaresMinimum search(CalibrationTask searchTask) {
        LeastSquaresMinimum best = null;
        for (AssetModel guess : guesses) {
            LeastSquaresMinimum found = minimiseFrom(searchTask, coordinates.point(guess), SEARCH_EVALUATIONS)
                    .orElse(null);
            if (found == null) {
                continue;
            }
            boolean confirms =
                    best != null && Math.abs(found.sumOfSquares() / best.sumOfSquares() - 1) < SAME_MINIMUM_TOLERANCE;
            if (best == null
                    || (confirms
                            ? found.converged() && !best.converged()
                            : found.sumOfSquares() < best.sumOfSquares())) {
                best = found;
            }
            if (needsNoFurtherGuess(best, confirms)) {
                break;
            }
        }
        if (best == null) {
            throw failureToStart(coordinates.point(guesses.get(0)));
        }
        return best;
    }

    private boolean needsNoFurtherGuess(LeastSquaresMinimum best, boolean confirmed) {
        double error = Math.sqrt(best.sumOfSquares());
        if (coordinates.size() == 0 || error < EXACT_FIT_RMSE) {
            return true;
        }
        boolean plausible = error < FitQuality.POOR_RMSE && coordinates.onBounds(best.point()).length == 0;
        return best.converged() && !family.hasManyMinima() && (confirmed || plausible);
    }

    private Optional<LeastSquaresMinimum> minimiseFrom(CalibrationTask searchTask, double[] start, int evaluations) {
        return ParameterFeasibility.attempt(() -> objective(searchTask, start))
                .flatMap(objective -> optimiser.minimise(objective, start, evaluations, task.execution()));
    }

    private CalibrationResiduals objective(CalibrationTask searchTask, double[] start) {
        return new CalibrationResiduals(searchTask, coordinates, family.pricer(searchTask, coordinates.model(start)));
    }

    /** Says why a search could not start. */
    private RuntimeException failureToStart(double[] start) {
        String reason = "its prices are not finite";
        try {
            objective(task, start).evaluate(start);
        } catch (InvalidInput | UnsupportedCombination | NoConvergence refused) {
            reason = (refused.pointer() + " " + refused.getMessage()).strip();
        }
        String message = family.name() + " cannot price these quotes from any starting point (" + reason + "); ";
        return task.fixed().isEmpty()
                ? new NoConvergence(task.quotesPointer(), message + "remove extreme quotes or try another family")
                : new NoConvergence("/fixedParameters", message + "change or release the fixed parameters");
    }

    private List<Warning> warnings(LeastSquaresMinimum best) {
        List<Warning> warnings =
                new ArrayList<>(coordinates.parametrisation().warnings(coordinates.model(best.point())));
        for (int j : coordinates.onBounds(best.point())) {
            warnings.add(new Warning(
                    "PARAMETER_ON_BOUND",
                    coordinates.range(j).name() + " stopped at "
                            + Require.text(coordinates.range(j).value(best.point()[j]))
                            + ", the end of its search range, so the quotes do not determine it; consider holding it in"
                            + " fixedParameters, or another family"));
        }
        if (quoteCount() < MIN_QUOTES_PER_PARAMETER * coordinates.size()) {
            warnings.add(new Warning(
                    "FEW_QUOTES",
                    coordinates.size() + " parameters rest on " + quoteCount()
                            + " quotes, so a small error says"
                            + " little; add quotes, or hold parameters in fixedParameters"));
        }
        if (coordinates.size() > SMILE_PARAMETERS
                && QuoteThinning.weightedExpiries(task.sheet()).size() == 1) {
            warnings.add(new Warning(
                    "ONE_EXPIRY",
                    "one expiry says little of how the smile changes with time, so prices at other horizons are"
                            + " arbitrary; add expiries, or hold parameters in fixedParameters"));
        }
        return warnings;
    }

    /** The quotes that carry weight, those of the volatility index included. */
    private long quoteCount() {
        return task.weightedQuoteCount() + task.volatilityIndex().weightedQuoteCount();
    }
}
