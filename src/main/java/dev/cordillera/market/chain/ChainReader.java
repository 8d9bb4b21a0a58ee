package dev.cordillera.market.chain;

import dev.cordillera.failure.InvalidInput;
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
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a downloaded option chain as a market. Any bytes give either a market or a refusal. */
public final class ChainReader {

    /** Option roots listed when the requested one is not in the file. */
    private static final int MAX_ROOTS_IN_MESSAGE = 10;

    private ChainReader() {}

    public static OptionChain read(byte[] file, ChainOptions options) {
        Findings findings = new Findings();
        Table table = Table.read(FileText.decode(file), findings);
        ListingReader reader = new ListingReader(table, options, findings);
        List<Listing> listings = ofRoot(reader.listings(), options.root(), findings);
        AssetFacts details = AssetFacts.of(table, listings, reader.numbers());
        List<Slice> slices = Slice.of(listings, findings);
        if (slices.isEmpty()) {
            throw findings.nothingUsable();
        }

        List<RatePoint> curve = options.rate() == null ? ImpliedRates.of(slices, findings) : null;
        Function<List<Asset>, Market> market =
                assets -> new Market(options.valuationDate(), details.currency(), options.rate(), curve, assets);
        ImpliedForwards forwards =
                new ImpliedForwards(slices, MarketState.of(market.apply(List.of()))::discountFactor, findings);
        double spot = forwards.spot(options.spot() == null ? details.spot() : OptionalDouble.of(options.spot()));
        String name = Objects.requireNonNullElse(options.name(), details.name());
        Function<List<Quote>, Market> quoted = quotes ->
                market.apply(List.of(new Asset(name, spot, null, null, forwards.points(), null, null, null, quotes)));

        List<Quote> quotes = quotes(slices, MarketState.of(quoted.apply(List.of())), findings);
        return new OptionChain(quoted.apply(quotes), findings.excluded(), findings.warnings());
    }

    private static List<Listing> ofRoot(List<Listing> listings, @Nullable String root, Findings findings) {
        if (root == null || listings.isEmpty()) {
            return listings;
        }
        String wanted = root.strip().toUpperCase(Locale.ROOT);
        List<Listing> kept = listings.stream()
                .filter(listing -> listing.root().equals(wanted))
                .toList();
        List<Listing> others = listings.stream()
                .filter(listing -> !listing.root().equals(wanted))
                .toList();
        if (kept.isEmpty()) {
            String roots = others.stream()
                    .map(Listing::root)
                    .filter(other -> !other.isEmpty())
                    .distinct()
                    .limit(MAX_ROOTS_IN_MESSAGE)
                    .map(FileText::shown)
                    .collect(Collectors.joining(", "));
            throw new InvalidInput(
                    "/root",
                    "no usable quote has the root " + FileText.shown(wanted)
                            + (roots.isEmpty() ? "; the file names none, so leave it out" : "; the file has " + roots));
        }
        findings.exclude(others, "its root is not " + wanted);
        return kept;
    }

    /**
     * Filters the quotes with the same forwards and discount factors that pricing will get from the returned market.
     */
    private static List<Quote> quotes(List<Slice> slices, MarketState state, Findings findings) {
        Underlying underlying = state.underlying(null, "");
        List<Quote> quotes = new ArrayList<>();
        for (Slice slice : slices) {
            double years = slice.expiry().years();
            double forward = underlying.forward(years);
            if (Listing.isLevel(forward)) {
                quotes.addAll(slice.quotes(forward, state.discountFactor(years), findings));
            } else {
                findings.exclude(slice.listings(), "nothing gives a forward for " + slice.expiry());
            }
        }
        if (quotes.isEmpty()) {
            throw findings.nothingUsable();
        }
        Require.that(
                quotes.size() <= Limits.QUOTES,
                "",
                "the file gives " + quotes.size() + " quotes and an asset takes " + Limits.QUOTES
                        + "; remove the expiries not needed");
        return List.copyOf(quotes);
    }
}
