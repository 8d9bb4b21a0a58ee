package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.FileText;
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
        ChainDiagnostics diagnostics = new ChainDiagnostics();
        ChainTable table = ChainTable.read(FileText.decode(file), diagnostics);
        ListedOptionParser reader = new ListedOptionParser(table, options, diagnostics);
        List<ListedOption> listedOptions = ofRoot(reader.parseAll(), options.root(), diagnostics);
        UnderlyingDetails details = UnderlyingDetails.of(table, listedOptions, reader.numbers());
        List<ChainSlice> slices = ChainSlice.of(listedOptions, diagnostics);
        if (slices.isEmpty()) {
            throw diagnostics.noUsableQuote();
        }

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
        return new OptionChain(quoted.apply(quotes), diagnostics.excluded(), diagnostics.warnings());
    }

    private static List<ListedOption> ofRoot(
            List<ListedOption> listedOptions, @Nullable String root, ChainDiagnostics diagnostics) {
        if (root == null || listedOptions.isEmpty()) {
            return listedOptions;
        }
        String wanted = root.strip().toUpperCase(Locale.ROOT);
        List<ListedOption> kept = listedOptions.stream()
                .filter(listedOption -> listedOption.root().equals(wanted))
                .toList();
        List<ListedOption> others = listedOptions.stream()
                .filter(listedOption -> !listedOption.root().equals(wanted))
                .toList();
        if (kept.isEmpty()) {
            String roots = others.stream()
                    .map(ListedOption::root)
                    .filter(other -> !other.isEmpty())
                    .distinct()
                    .limit(MAX_ROOTS_IN_MESSAGE)
                    .map(FileText::quoted)
                    .collect(Collectors.joining(", "));
            throw new InvalidInput(
                    "/root",
                    "no usable quote has the root " + FileText.quoted(wanted)
                            + (roots.isEmpty() ? "; the file names none, so leave it out" : "; the file has " + roots));
        }
        diagnostics.exclude(others, "its root is not " + wanted);
        return kept;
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
