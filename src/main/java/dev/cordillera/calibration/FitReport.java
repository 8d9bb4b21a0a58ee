package dev.cordillera.calibration;

import dev.cordillera.calibration.volatilityindex.VolatilityIndexFit;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.EuropeanEquivalents;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.market.quotes.SpreadCount;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.ModelParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Reprices every quote under the fitted model, and reports the errors and warnings. */
final class FitReport {
    private FitReport() {}

    static Calibration of(ModelFamily family, CalibrationTask task, FittedModel fittedModel, QuoteSheetPricer pricer) {
        double[] values = pricer.values(fittedModel.model());
        QuoteComparison[] comparisons = QuoteComparison.all(task, pricer);
        List<FittedQuote> quotes = new ArrayList<>();
        SpreadCount spreads = new SpreadCount();
        double volatilitySquares = 0;
        double priceSquares = 0;
        double meanAbsolutePriceError = 0;
        double meanMarketPrice = 0;
        for (int i = 0; i < values.length; i++) {
            QuoteComparison comparison = comparisons[i];
            FittedQuote row = row(task.asset(), comparison, values[i]);
            quotes.add(row);
            spreads.add(comparison.quote(), comparison.undiscountedPrice(values[i]));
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
                spreads.shareWithin(),
                fittedModel.converged(),
                fittedModel.fittedParameters(),
                List.copyOf(task.fixed().keySet()),
                defaulted,
                List.copyOf(quotes),
                task.sheet().excluded(),
                task.volatilityIndex().isEmpty()
                        ? null
                        : VolatilityIndexFit.of(
                                task.asset(), task.volatilityIndex(), fittedModel.model(), task.execution()));
        return new Calibration(fittedModel.model(), fit, warnings(family, fittedModel, fit, task));
    }

    private static FittedQuote row(Underlying asset, QuoteComparison comparison, double value) {
        ResolvedQuote quote = comparison.quote();
        QuoteSlice slice = comparison.slice();
        return new FittedQuote(
                quote.index(),
                slice.years(),
                quote.listedStrike(asset),
                quote.side(),
                quote.weight(),
                slice.quotedVolatility(asset, quote, quote.volatility()),
                comparison.hasImpliedVolatility(value)
                        ? slice.quotedVolatility(asset, quote, comparison.unflooredVolatility(value))
                        : null,
                comparison.marketPrice(),
                comparison.price(value));
    }

    private static List<Warning> warnings(ModelFamily family, FittedModel fittedModel, Fit fit, CalibrationTask task) {
        List<Warning> warnings = new ArrayList<>(fittedModel.warnings());
        fit.quality().poorFitWarning().ifPresent(warnings::add);
        Optional.ofNullable(fit.volatilityIndex())
                .map(VolatilityIndexFit::poorFitWarnings)
                .ifPresent(warnings::addAll);
        warnings.addAll(
                EuropeanEquivalents.warnings(task.asset(), task.sheet().last().years(), task.execution()));
        warnings.addAll(unfittedQuotes(family, task.asset().asset()));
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

    private static List<Warning> unfittedQuotes(ModelFamily family, Asset asset) {
        List<Warning> warnings = new ArrayList<>();
        if (asset.volatilityIndex() != null && !family.fitsVolatilityIndex()) {
            warnings.add(notFitted(
                    family.name() + " cannot price a volatility index, so volatilityIndex",
                    ModelFamily::fitsVolatilityIndex));
        }
        if (asset.varianceSwapQuotes() != null
                && !asset.varianceSwapQuotes().isEmpty()
                && !family.fitsVarianceSwaps()) {
            warnings.add(notFitted(
                    family.name() + " has no variance curve, so varianceSwapQuotes", ModelFamily::fitsVarianceSwaps));
        }
        return warnings;
    }

    private static Warning notFitted(String subject, Predicate<ModelFamily> fits) {
        return new Warning(
                "QUOTES_NOT_FITTED",
                subject + " was left out of the fit; these families use it: "
                        + String.join(", ", ModelFamilies.names(fits)));
    }
}
