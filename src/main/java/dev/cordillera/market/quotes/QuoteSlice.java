package dev.cordillera.market.quotes;

import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import java.util.List;

/**
 * The usable quotes of one expiry, as options on the pure price of {@link dev.cordillera.market.ForwardCurve}: the forward and
 * the strikes are less the value of any later cash dividends, and the volatilities are those of the martingale.
 *
 * @param quotes at least one, in strictly rising order of strike
 */
public record QuoteSlice(double years, double forward, double discountFactor, List<ResolvedQuote> quotes) {
    public int size() {
        return quotes.size();
    }

    public double[] strikes() {
        return quotes.stream().mapToDouble(ResolvedQuote::strike).toArray();
    }

    /** What a shift adds to each quote's volatility, as it is listed. */
    public double[] shifts(Underlying asset, QuoteShift shift) {
        double listedForward = asset.asQuoted().forward(years);
        return quotes.stream()
                .mapToDouble(quote -> shift.at(years, quote.listedStrike(asset) / listedForward))
                .toArray();
    }

    /** The volatility at a strike: linear between quotes, flat outside. For initial guesses; it may admit arbitrage. */
    public double interpolatedVolatility(double strike) {
        ResolvedQuote below = quotes.get(0);
        for (ResolvedQuote above : quotes) {
            if (above.strike() >= strike) {
                double width = above.strike() - below.strike();
                double share = width > 0 ? (strike - below.strike()) / width : 0;
                return below.volatility() + share * (above.volatility() - below.volatility());
            }
            below = above;
        }
        return below.volatility();
    }

    /** The Black volatility, as it would be quoted, of one of these options when its martingale has this volatility. */
    public double quotedVolatility(Underlying asset, ResolvedQuote quote, double volatility) {
        DisplacedVolatility smile = DisplacedVolatility.of(asset, years);
        return smile.floor() == 0
                ? volatility
                : smile.quoted(quote.strike(), volatility * Math.sqrt(years)) / Math.sqrt(years);
    }

    /** The same prices, with the expiry and the volatilities in model years. */
    QuoteSlice onClock(TradingClock clock) {
        double rootRate = Math.sqrt(clock.rate(0, years));
        List<ResolvedQuote> rescaled = quotes.stream()
                .map(quote -> new ResolvedQuote(
                        quote.index(),
                        quote.strike(),
                        quote.side(),
                        quote.price(),
                        quote.volatility() / rootRate,
                        quote.weight(),
                        quote.halfSpread()))
                .toList();
        return new QuoteSlice(clock.at(years), forward, discountFactor, rescaled);
    }
}
