package dev.cordillera.calibration.forward;

import dev.cordillera.market.Asset;
import dev.cordillera.market.Black;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.Quote;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.EuropeanEquivalents;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites an asset's quotes, so that its surface is fitted afresh rather than moved. */
final class Requoting {
    private Requoting() {}

    /** The asset with the volatilities of its usable quotes shifted. Each bid and ask keeps its spread, and American quotes become European. */
    static Underlying shifted(Underlying asset, QuoteSheet sheet, QuoteShift shift) {
        List<Quote> quotes =
                new ArrayList<>(EuropeanEquivalents.of(asset, Execution.SERIAL).quotes());
        for (QuoteSlice expiry : sheet.slices()) {
            double[] shifts = expiry.shifts(asset, shift);
            for (int i = 0; i < shifts.length; i++) {
                ResolvedQuote usable = expiry.quotes().get(i);
                if (shifts[i] != 0) {
                    quotes.set(usable.index(), shifted(quotes.get(usable.index()), asset, expiry, usable, shifts[i]));
                }
            }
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

    private static Quote shifted(Quote quote, Underlying asset, QuoteSlice expiry, ResolvedQuote usable, double shift) {
        double quoted =
                (expiry.quotedVolatility(asset, usable, usable.volatility()) + shift) * Math.sqrt(expiry.years());
        double deviation = DisplacedVolatility.of(asset, expiry.years()).pure(usable.strike(), quoted);
        double gain = expiry.discountFactor()
                * (Black.price(usable.side(), expiry.forward(), usable.strike(), deviation) - usable.price());
        return new Quote(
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
                quote.settlement());
    }

    private static @Nullable Double plus(@Nullable Double value, double change) {
        return value == null ? null : Double.valueOf(value + change);
    }
}
