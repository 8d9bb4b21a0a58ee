package dev.cordillera.market.american;

import dev.cordillera.market.ExDividend;
import dev.cordillera.market.LogGrowthCurve;
import dev.cordillera.market.Quote;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.LeastRecentlyUsedCache;
import java.util.List;

/** Everything that decides what an asset's American quotes imply, and so its key in a cache. */
record AmericanMarket(
        List<Quote> quotes,
        TimeAxis axis,
        LogGrowthCurve rates,
        double spot,
        LogGrowthCurve carry,
        List<ExDividend> dividends) {
    /** The most quotes in one cache, at about 300 bytes each with their equivalents. */
    private static final int CACHED_QUOTES = 60_000;

    /** What a market counts for besides its quotes, dividends and curves. */
    private static final int WEIGHT_OF_MARKET = 20;

    static AmericanMarket of(Underlying asset, List<Quote> quotes) {
        return new AmericanMarket(
                quotes,
                asset.axis(),
                asset.rates(),
                asset.spot(),
                asset.carry(),
                asset.forwards().dividends());
    }

    static <T> LeastRecentlyUsedCache<AmericanMarket, T> cache() {
        return new LeastRecentlyUsedCache<>(
                CACHED_QUOTES,
                market -> WEIGHT_OF_MARKET
                        + market.quotes.size()
                        + market.dividends.size()
                        + market.rates.knots()
                        + market.carry.knots());
    }
}
