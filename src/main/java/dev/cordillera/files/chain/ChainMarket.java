package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Asset;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Quote;
import dev.cordillera.market.RatePoint;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.checks.SpotForwardCheck;
import dev.cordillera.math.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes a market of a chain's options: its rates, forwards and spot, and the quotes to keep. */
final class ChainMarket {
    /** An implied dividend yield from this size changes the early-exercise premiums enough to matter if it is paid as cash. */
    private static final double NOTABLE_YIELD = 0.005;

    private final List<ChainSlice> slices;
    private final ChainOptions options;
    private final UnderlyingDetails details;
    private final ChainDiagnostics diagnostics;
    private final boolean american;
    private final @Nullable List<RatePoint> curve;

    private ChainMarket(
            List<ChainSlice> slices, ChainOptions options, UnderlyingDetails details, ChainDiagnostics diagnostics) {
        this.slices = slices;
        this.options = options;
        this.details = details;
        this.diagnostics = diagnostics;
        american = options.exercise() == ExerciseStyle.AMERICAN;
        if (american && options.rate() == null) {
            throw diagnostics.missingParameter(
                    "/rate", "put-call parity gives no rate for American options; set rate, such as 0.04");
        }
        curve = options.rate() == null ? ImpliedRates.of(slices, diagnostics) : null;
    }

    static Market of(
            List<ChainSlice> slices,
            ChainOptions options,
            UnderlyingDetails details,
            ChainDiagnostics diagnostics,
            Execution execution) {
        return new ChainMarket(slices, options, details, diagnostics).build(execution);
    }

    private Market build(Execution execution) {
        DoubleUnaryOperator discountFactor = MarketState.of(market(List.of()))::discountFactor;
        OptionalDouble statedSpot = options.spot() == null ? details.spot() : OptionalDouble.of(options.spot());
        ImpliedForwards forwards = ImpliedForwards.byParity(slices, discountFactor);
        if (statedSpot.isEmpty()) {
            statedSpot = forwards.spotAmong(details.candidates(), diagnostics);
        }
        if (american) {
            // The premiums need a spot, and hardly feel the bias of one that is estimated from parity.
            double spot = forwards.spot(statedSpot, diagnostics);
            List<Quote> listed = slices.stream()
                    .flatMap(slice -> slice.americanQuotes().stream())
                    .toList();
            forwards = ImpliedForwards.american(slices, underlying(spot, null), listed, execution);
        }
        forwards.warnOfGapsAndJumps(diagnostics);
        double spot = forwards.spot(statedSpot, diagnostics);
        Underlying underlying = underlying(spot, forwards.points());
        if (statedSpot.isPresent()) {
            SpotForwardCheck.disagreement(underlying)
                    .ifPresent(why -> diagnostics.warn("STALE_SPOT", "The spot " + why + "."));
        }
        if (american) {
            warnOfDividends(underlying);
        } else {
            warnOfOutliers();
            EarlyExerciseEvidence.warn(slices, underlying, options.rate(), diagnostics);
        }
        return market(List.of(asset(spot, forwards.points(), quotes(underlying))));
    }

    private Market market(List<Asset> assets) {
        return new Market(options.valuationDate(), details.currency(), options.rate(), curve, assets, null);
    }

    private Asset asset(double spot, @Nullable List<ForwardPoint> forwards, List<Quote> quotes) {
        return Asset.quoted(Objects.requireNonNullElse(options.name(), details.name()), spot, null, forwards, quotes);
    }

    private Underlying underlying(double spot, @Nullable List<ForwardPoint> forwards) {
        return MarketState.of(market(List.of(asset(spot, forwards, List.of())))).underlying(null, "");
    }

    /** Filters the quotes with the same forwards and discount factors that pricing will get from the returned market. */
    private List<Quote> quotes(Underlying underlying) {
        List<Quote> quotes = new ArrayList<>();
        for (ChainSlice slice : slices) {
            if (ListedOption.isValidLevel(underlying.forward(slice.expiry().years()))) {
                quotes.addAll(slice.quotes(underlying, american, diagnostics));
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

    private void warnOfDividends(Underlying underlying) {
        double years = slices.get(slices.size() - 1).expiry().years();
        double yield = (underlying.rates().at(years) - underlying.carry().at(years)) / years;
        if (yield >= NOTABLE_YIELD
                && slices.stream().anyMatch(slice -> slice.parity().isPresent())) {
            diagnostics.warn(
                    "DIVIDENDS_ASSUMED",
                    String.format(
                            Locale.ROOT,
                            "The forwards imply a yield of %.1f%% a year, which was taken as paid evenly between expiries. If it is"
                                    + " paid as cash dividends, early exercise and so the forwards differ: add the asset's dividends,"
                                    + " and remove its forwards to have them solved for again.",
                            100 * yield));
        }
    }

    private void warnOfOutliers() {
        List<Integer> lines = slices.stream()
                .flatMap(slice -> slice.parity().stream())
                .flatMap(parity -> parity.outlyingLines().stream())
                .sorted()
                .toList();
        if (!lines.isEmpty()) {
            diagnostics.warn(
                    "PARITY_BROKEN",
                    "At " + lines.size() + " of the strikes, first on line " + lines.get(0) + ", the call and the put"
                            + " miss put-call parity by more than their spreads, and did not count towards forwards or"
                            + " rates. One of the two may be stale, or the options American.");
        }
    }
}
