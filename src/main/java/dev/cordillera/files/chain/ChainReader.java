package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Quote;
import dev.cordillera.market.RatePoint;
import dev.cordillera.market.Underlying;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Reads a downloaded option chain as a market. Any bytes give either a market or a refusal. */
public final class ChainReader {
    private ChainReader() {}

    public static OptionChain read(byte[] file, ChainOptions options) {
        ChainDiagnostics diagnostics = new ChainDiagnostics();
        ChainListing listing = ChainListing.read(file, options, diagnostics);
        UnderlyingDetails details = listing.details();
        List<ChainSlice> slices = listing.slices();

        List<RatePoint> curve = options.rate() == null ? ImpliedRates.of(slices, diagnostics) : null;
        Function<List<Asset>, Market> market =
                assets -> new Market(options.valuationDate(), details.currency(), options.rate(), curve, assets, null);
        ImpliedForwards forwards =
                new ImpliedForwards(slices, MarketState.of(market.apply(List.of()))::discountFactor, diagnostics);
        double spot = forwards.spot(options.spot() == null ? details.spot() : OptionalDouble.of(options.spot()));
        String name = Objects.requireNonNullElse(options.name(), details.name());
        Function<List<Quote>, Market> quoted =
                quotes -> market.apply(List.of(Asset.quoted(name, spot, null, forwards.points(), quotes)));

        List<Quote> quotes = quotes(slices, MarketState.of(quoted.apply(List.of())), diagnostics);
        diagnostics.requireMostKept();
        return new OptionChain(quoted.apply(quotes), diagnostics.excluded(), diagnostics.warnings());
    }

    /**
     * Filters the quotes with the same forwards and discount factors that pricing will get from the returned market.
     */
    private static List<Quote> quotes(List<ChainSlice> slices, MarketState state, ChainDiagnostics diagnostics) {
        Underlying underlying = state.underlying(null, "");
        List<Quote> quotes = new ArrayList<>();
        for (ChainSlice slice : slices) {
            double years = slice.expiry().years();
            double forward = underlying.forward(years);
            if (ListedOption.isValidLevel(forward)) {
                quotes.addAll(slice.quotes(forward, state.discountFactor(years), diagnostics));
            } else {
                diagnostics.exclude(slice.listedOptions(), "nothing gives a forward for " + slice.expiry());
            }
        }
        if (quotes.isEmpty()) {
            throw diagnostics.noUsableQuote();
        }

        Require.that(
                quotes.size() <= Limits.QUOTES,
                "",
                "the file gives " + quotes.size() + " quotes and an asset takes " + Limits.QUOTES
                        + "; remove the expiries not needed");
        return List.copyOf(quotes);
    }
}
