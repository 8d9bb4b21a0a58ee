package dev.cordillera.calibration;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.ModelParameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reprices every quote under the fitted model, and reports the errors and warnings. */
final class FitReport {
    private FitReport() {}

    static Calibration of(CalibrationTask task, FittedModel fittedModel, QuoteSheetPricer pricer) {
        double[] values = pricer.values(fittedModel.model());
        QuoteComparison[] comparisons = QuoteComparison.all(task, pricer);
        List<FittedQuote> quotes = new ArrayList<>();
        double volatilitySquares = 0;
        double priceSquares = 0;
        double meanAbsolutePriceError = 0;
        double meanMarketPrice = 0;
        for (int i = 0; i < values.length; i++) {
            QuoteComparison comparison = comparisons[i];
            FittedQuote row = row(comparison, values[i]);
            quotes.add(row);
            double volatilityError = row.modelVolatility() == null
                    ? comparison.error(FitObjective.IMPLIED_VOLATILITY, values[i])
                    : row.modelVolatility() - row.marketVolatility();
            double priceError = row.modelPrice() - row.marketPrice();
            volatilitySquares += row.weight() * volatilityError * volatilityError;
            priceSquares += row.weight() * priceError * priceError;
            meanAbsolutePriceError += row.weight() * Math.abs(priceError);
            meanMarketPrice += row.weight() * row.marketPrice();
        }
        double percentageError = meanAbsolutePriceError == 0 ? 0 : meanAbsolutePriceError / meanMarketPrice;
        if (!Double.isFinite(volatilitySquares + priceSquares + percentageError)) {
            throw new NoConvergence(
                    task.quotesPointer(), "the fitted model's errors are not finite; remove extreme quotes");
        }
        List<String> defaulted = fittedModel.model().parameters().stream()
                .map(ModelParameter::name)
                .filter(name -> !fittedModel.fittedParameters().contains(name)
                        && !task.fixed().containsKey(name))
                .toList();
        Fit fit = new Fit(
                task.objective(),
                Math.sqrt(volatilitySquares),
                Math.sqrt(priceSquares),
                percentageError,
                shareWithinSpread(comparisons, values),
                fittedModel.converged(),
                fittedModel.fittedParameters(),
                List.copyOf(task.fixed().keySet()),
                defaulted,
                List.copyOf(quotes),
                task.sheet().excluded());
        return new Calibration(fittedModel.model(), fit, warnings(fittedModel, fit, task));
    }

    /** Null if no quote has a bid and an ask. */
    private static @Nullable Double shareWithinSpread(QuoteComparison[] comparisons, double[] values) {
        int withSpread = 0;
        int within = 0;
        for (int i = 0; i < values.length; i++) {
            ResolvedQuote quote = comparisons[i].quote();
            withSpread += quote.halfSpread() == null ? 0 : 1;
            within += quote.withinSpread(comparisons[i].undiscountedPrice(values[i])) ? 1 : 0;
        }
        return withSpread == 0 ? null : (double) within / withSpread;
    }

    private static FittedQuote row(QuoteComparison comparison, double value) {
        ResolvedQuote quote = comparison.quote();
        return new FittedQuote(
                quote.index(),
                comparison.slice().years(),
                quote.strike(),
                quote.side(),
                quote.weight(),
                quote.volatility(),
                comparison.hasImpliedVolatility(value) ? comparison.unflooredVolatility(value) : null,
                comparison.marketPrice(),
                comparison.price(value));
    }

    private static List<Warning> warnings(FittedModel fittedModel, Fit fit, CalibrationTask task) {
        List<Warning> warnings = new ArrayList<>(fittedModel.warnings());
        fit.quality().poorFitWarning().ifPresent(warnings::add);
        if (!fit.converged()) {
            warnings.add(new Warning(
                    "FIT_NOT_CONVERGED",
                    "the search stopped short of a minimum; these are the best parameters found, with their true errors."
                            + " Holding some in fixedParameters may help"));
        }
        long unresolved = fit.quotes().stream()
                .filter(quote -> quote.weight() > 0 && quote.modelVolatility() == null)
                .count();
        if (unresolved
                == fit.quotes().stream().filter(quote -> quote.weight() > 0).count()) {
            throw new NoConvergence(
                    task.quotesPointer(),
                    "all lie so far from the forward that no price of the model tells their volatilities, so they"
                            + " determine nothing; give strikes in currency, like the spot, and not as moneyness");
        }
        if (unresolved > 0) {
            warnings.add(new Warning(
                    "UNRESOLVED_WINGS",
                    "at " + unresolved + " quotes the model's price is too extreme to give a volatility, so"
                            + " volatilityRmse may understate their misses; see the quotes without modelVolatility"));
        }
        return List.copyOf(warnings);
    }
}
