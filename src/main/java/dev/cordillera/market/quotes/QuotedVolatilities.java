package dev.cordillera.market.quotes;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.Underlying;
import java.util.Arrays;

/** The implied volatilities of an asset's usable quotes, before any bump or scenario. */
public final class QuotedVolatilities {
    private final double[] volatilities;

    private QuotedVolatilities(double[] volatilities) {
        this.volatilities = volatilities;
    }

    /**
     * Empty for an asset with no usable quote. That is not an error, since a payoff that is already fixed needs no
     * quotes.
     */
    public static QuotedVolatilities of(Underlying asset) {
        return asset.cached(QuotedVolatilities.class, quoted -> {
            try {
                return new QuotedVolatilities(QuoteSheet.of(quoted).slices().stream()
                        .flatMapToDouble(slice -> slice.quotes().stream()
                                .mapToDouble(quote -> slice.quotedVolatility(quoted, quote, quote.volatility())))
                        .toArray());
            } catch (MissingMarketData none) {
                return new QuotedVolatilities(new double[0]);
            }
        });
    }

    public int count() {
        return volatilities.length;
    }

    public int countUpTo(double volatility) {
        return (int)
                Arrays.stream(volatilities).filter(each -> each <= volatility).count();
    }
}
