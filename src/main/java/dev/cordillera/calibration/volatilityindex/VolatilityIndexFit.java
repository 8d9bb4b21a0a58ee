package dev.cordillera.calibration.volatilityindex;

import dev.cordillera.calibration.FittedQuote;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexSheet.IndexExpiry;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.FitQuality;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.market.quotes.SpreadCount;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How well a model matches an asset's VIX futures and options.
 *
 * @param futuresRmse root of the mean squared miss of the futures, in index points
 * @param volatilityRmse the same for the options' Black volatilities, each counted with its weight; a decimal. The market's
 *     are against its future and the model's against its own. Absent if no option has weight
 * @param withinSpread the share of the usable options with a bid and an ask that the model prices between them, whatever
 *     their weights; absent if there are none
 * @param futures by expiry
 * @param quotes the usable options, by expiry and then strike, with strikes and prices in index points
 * @param excluded the other options, with the reasons
 */
public record VolatilityIndexFit(
        double futuresRmse,
        @Nullable Double volatilityRmse,
        @Nullable Double withinSpread,
        List<FittedFuture> futures,
        List<FittedQuote> quotes,
        List<ExcludedQuote> excluded) {
    /** Ten points of a VIX option's volatility, which is about a tenth of it. Fits to a real day miss by about five near the money. */
    public static final double POOR_VOLATILITY_MISS = 0.1;

    public static VolatilityIndexFit of(
            Underlying asset, VolatilityIndexSheet sheet, AssetModel model, Execution execution) {
        List<FittedFuture> futures = new ArrayList<>();
        List<FittedQuote> quotes = new ArrayList<>();
        SpreadCount spreads = new SpreadCount();
        double futureSquares = 0;
        double volatilitySquares = 0;
        for (IndexExpiry expiry : sheet.expiries()) {
            execution.checkpoint();
            QuoteSlice slice = expiry.slice();
            IndexExpiryPrices prices = IndexExpiryPrices.of(model, asset, expiry);
            futures.add(new FittedFuture(expiry.index(), slice.years(), slice.forward(), prices.future()));
            futureSquares += (prices.future() - slice.forward()) * (prices.future() - slice.forward());
            for (int i = 0; i < slice.size(); i++) {
                ResolvedQuote quote = slice.quotes().get(i);
                double price = prices.price(i, quote.side());
                double volatility = prices.volatility(i);
                volatilitySquares +=
                        quote.weight() * (volatility - quote.volatility()) * (volatility - quote.volatility());
                spreads.add(quote, price);
                quotes.add(new FittedQuote(
                        quote.index(),
                        slice.years(),
                        quote.strike(),
                        quote.side(),
                        quote.weight(),
                        quote.volatility(),
                        prices.resolved(i) ? volatility : null,
                        slice.discountFactor() * quote.price(),
                        slice.discountFactor() * price));
            }
        }
        return new VolatilityIndexFit(
                Math.sqrt(futureSquares / futures.size()),
                quotes.stream().anyMatch(quote -> quote.weight() > 0) ? Math.sqrt(volatilitySquares) : null,
                spreads.shareWithin(),
                List.copyOf(futures),
                List.copyOf(quotes),
                sheet.excluded());
    }

    /** POOR_FIT, if a future is missed by over an index point, which is a point of volatility; and if the weighted options are missed. */
    public List<Warning> poorFitWarnings() {
        List<Warning> warnings = new ArrayList<>();
        double worst = futures.stream()
                .mapToDouble(future -> Math.abs(future.modelPrice() - future.marketPrice()))
                .max()
                .orElseThrow();
        if (worst > VolatilityIndexSheet.POINTS * FitQuality.POOR_RMSE) {
            warnings.add(Warning.poorFit(String.format(
                    Locale.ROOT,
                    "the model misses the VIX futures by up to %.2f points; BERGOMI_TWO_FACTOR has a curve that meets them, unless varianceSwapQuotes fix it otherwise",
                    worst)));
        }
        if (volatilityRmse != null && volatilityRmse > POOR_VOLATILITY_MISS) {
            warnings.add(Warning.poorFit(String.format(
                    Locale.ROOT,
                    "the model misses the VIX options by %.1f volatility points (root mean square); check them, or weight fewer strikes",
                    100 * volatilityRmse)));
        }
        return warnings;
    }
}
