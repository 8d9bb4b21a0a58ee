package dev.cordillera.calibration.forward;

import dev.cordillera.market.Asset;
import dev.cordillera.market.Black;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.EuropeanEquivalents;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites an asset's quotes, so that its surface is fitted afresh rather than moved. */
final class Requoting {
    private Requoting() {}

    /** The asset with the volatilities of one expiry raised. Each bid and ask keeps its spread, and American quotes become European. */
    static Underlying shifted(Underlying asset, QuoteSlice expiry, double shift) {
        List<Quote> quotes =
                new ArrayList<>(EuropeanEquivalents.of(asset, Execution.SERIAL).quotes());
        for (ResolvedQuote usable : expiry.quotes()) {
            Quote quote = quotes.get(usable.index());
            double quoted =
                    (expiry.quotedVolatility(asset, usable, usable.volatility()) + shift) * Math.sqrt(expiry.years());
            double deviation = DisplacedVolatility.of(asset, expiry.years()).pure(usable.strike(), quoted);
            double gain = expiry.discountFactor()
                    * (Black.price(usable.side(), expiry.forward(), usable.strike(), deviation) - usable.price());
            quotes.set(
                    usable.index(),
                    new Quote(
                            quote.expiryDate(),
                            quote.expiryYears(),
                            quote.strike(),
                            plus(quote.impliedVolatility(), shift),
                            quote.optionType(),
                            plus(quote.price(), gain),
                            plus(quote.bid(), gain),
                            plus(quote.ask(), gain),
                            quote.weight(),
                            quote.exercise(),
                            quote.settlement()));
        }
        Asset given = asset.asset();
        Asset requoted = new Asset(
                given.name(),
                given.spot(),
                null,
                given.dividendYield(),
                given.forwards(),
                null,
                given.dividends(),
                given.splits(),
                quotes,
                given.varianceSwapQuotes(),
                null,
                null);
        return asset.related(requoted, asset.pointer());
    }

    private static @Nullable Double plus(@Nullable Double value, double change) {
        return value == null ? null : Double.valueOf(value + change);
    }
}
