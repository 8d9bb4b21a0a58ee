package dev.cordillera.market.quotes;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.Underlying;
import java.util.List;
import java.util.stream.IntStream;

/** The implied volatilities of an asset's usable quotes, before any bump or scenario. */
public final class QuotedVolatilities {
    /** The quotes of one expiry, each with its listed strike over the forward. */
    private record ExpiryVolatilities(double years, double[] moneyness, double[] volatilities) {
        static ExpiryVolatilities of(QuoteSlice slice, Underlying quoted) {
            double forward = quoted.forward(slice.years());
            return new ExpiryVolatilities(
                    slice.years(),
                    slice.quotes().stream()
                            .mapToDouble(quote -> quote.listedStrike(quoted) / forward)
                            .toArray(),
                    slice.quotes().stream()
                            .mapToDouble(quote -> slice.quotedVolatility(quoted, quote, quote.volatility()))
                            .toArray());
        }
    }

    private final List<ExpiryVolatilities> expiries;

    private QuotedVolatilities(List<ExpiryVolatilities> expiries) {
        this.expiries = expiries;
    }

    /**
     * Empty for an asset with no usable quote. That is not an error, since a payoff that is already fixed needs no
     * quotes.
     */
    public static QuotedVolatilities of(Underlying asset) {
        return asset.cached(QuotedVolatilities.class, quoted -> {
            try {
                return new QuotedVolatilities(QuoteSheet.of(quoted).slices().stream()
                        .map(slice -> ExpiryVolatilities.of(slice, quoted))
                        .toList());
            } catch (MissingMarketData none) {
                return new QuotedVolatilities(List.of());
            }
        });
    }

    public int count() {
        return expiries.stream()
                .mapToInt(expiry -> expiry.volatilities().length)
                .sum();
    }

    /** How many a shift takes to 0 or below. */
    public int countTakenToZero(QuoteShift shift) {
        return (int) expiries.stream()
                .flatMapToInt(expiry -> IntStream.range(0, expiry.volatilities().length)
                        .filter(i -> expiry.volatilities()[i] + shift.at(expiry.years(), expiry.moneyness()[i]) <= 0))
                .count();
    }
}
