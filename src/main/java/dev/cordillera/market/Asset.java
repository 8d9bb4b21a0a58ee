package dev.cordillera.market;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stock or index.
 *
 * @param name the name that contracts and models call it by
 * @param spot price now, in its currency
 * @param currency of its prices, and of the rate at which its forward grows; default the market's; another must be in market.currencies
 * @param dividendYield continuously compounded decimal per year, or the borrow on top of future dividends; not with
 *     forwards; default 0, or what American calls and puts at one strike imply
 * @param forwards forward prices; log-linear from the spot, with the last carry continued; beside future dividends they imply the borrow
 * @param fixings closes as published; those after the valuation date are ignored
 * @param dividends cash and proportional dividends: future ones lower the price under Buehler's model, and past ones serve adjustForDividends
 * @param splits past splits; earlier fixings, dividends and contract levels are divided by their ratio
 * @param quotes European or American options, for calibration and model-free prices
 * @param varianceSwapQuotes the desk's marks, to which the surface's wings and variance curves are fitted
 * @param volatilityIndex VIX futures and options; a family that can price them fits them too
 * @param fxCorrelation of its returns with those of its currency's fxRate; a quanto on it needs one
 */
public record Asset(
        String name,
        double spot,
        @Nullable String currency,
        @Nullable Double dividendYield,
        @Nullable List<ForwardPoint> forwards,
        @Nullable List<Fixing> fixings,
        @Nullable List<Dividend> dividends,
        @Nullable List<Split> splits,
        @Nullable List<Quote> quotes,
        @Nullable List<VarianceSwapQuote> varianceSwapQuotes,
        @Nullable VolatilityIndexQuotes volatilityIndex,
        @Nullable Double fxCorrelation) {
    public Asset {
        Require.name(name, "name");
        Require.price(spot, "spot");
        Require.name(currency, "currency");
        Require.correlation(fxCorrelation, "fxCorrelation");
        Require.that(
                currency != null || fxCorrelation == null || fxCorrelation == 0,
                "currency",
                "is required beside fxCorrelation; name the asset's currency, or remove fxCorrelation");
        Require.notBoth(dividendYield, "dividendYield", forwards, "forwards");
        Require.rate(dividendYield, "dividendYield");
        Require.size(forwards, 1, Limits.CURVE_POINTS, "forwards");
        Require.size(fixings, 0, Limits.FIXINGS, "fixings");
        Require.size(dividends, 0, Limits.CURVE_POINTS, "dividends");
        Require.size(splits, 0, Limits.CURVE_POINTS, "splits");
        Require.distinct(splits, Split::exDate, "splits", "/exDate");
        Require.size(quotes, 0, Limits.QUOTES, "quotes");
        Require.size(varianceSwapQuotes, 0, Limits.VARIANCE_SWAP_QUOTES, "varianceSwapQuotes");
    }

    /** An asset with no past, and no quotes but those of options. */
    public static Asset quoted(
            String name,
            double spot,
            @Nullable Double dividendYield,
            @Nullable List<ForwardPoint> forwards,
            @Nullable List<Quote> quotes) {
        return new Asset(name, spot, null, dividendYield, forwards, null, null, null, quotes, null, null, null);
    }

    /** The same asset on other forwards, in place of its own or of its dividend yield. */
    public Asset withForwards(List<ForwardPoint> other) {
        return new Asset(
                name,
                spot,
                currency,
                null,
                other,
                fixings,
                dividends,
                splits,
                quotes,
                varianceSwapQuotes,
                volatilityIndex,
                fxCorrelation);
    }

    public boolean hasAmericanQuotes() {
        return quotes != null && quotes.stream().anyMatch(quote -> quote.exercise() == ExerciseStyle.AMERICAN);
    }
}
