package dev.cordillera.market.quotes;

import dev.cordillera.failure.Require;
import dev.cordillera.market.Black;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Groups an asset's usable quotes by expiry, and records why each other quote is excluded. Weights are not normalised.
 */
final class QuoteFilter {
    /** A time value below this fraction of the price is rounding error, and implies no volatility. */
    private static final double MIN_RELATIVE_TIME_VALUE = 1e-13;

    private final Underlying asset;
    private final List<Quote> quotes;
    private final List<QuoteSlice> slices = new ArrayList<>();
    private final List<ExcludedQuote> excluded = new ArrayList<>();

    QuoteFilter(Underlying asset, List<Quote> quotes, Map<Integer, ExcludedQuote> unconverted) {
        this.asset = asset;
        this.quotes = quotes;
        excluded.addAll(unconverted.values());
        for (QuotedExpiry expiry : QuotedExpiry.all(asset, quotes)) {
            filterExpiry(
                    expiry.years(),
                    expiry.indices().stream()
                            .filter(index -> !unconverted.containsKey(index))
                            .toList());
        }
    }

    List<QuoteSlice> slices() {
        return slices;
    }

    List<ExcludedQuote> excluded() {
        return excluded;
    }

    private void filterExpiry(double years, List<Integer> indices) {
        if (!YearFractions.future(years)) {
            indices.forEach(index -> exclude(index, "EXPIRED", "it expires on or before the valuation date"));
            return;
        }
        if (asset.axis().clock().at(years) == 0) {
            indices.forEach(index -> exclude(
                    index, "NO_TRADING_TIME", "the exchange is closed until it expires, and closedDayWeight is 0"));
            return;
        }
        double forward = asset.forwards().pureForward(years);
        double discountFactor = asset.discountFactor(years);
        List<ResolvedQuote> usable = new ArrayList<>();
        for (int index : indices) {
            resolve(index, years, forward, discountFactor).ifPresent(usable::add);
        }
        usable.sort(Comparator.comparingDouble(ResolvedQuote::strike)
                .thenComparing(this::inTheMoney)
                .thenComparingInt(ResolvedQuote::index));
        List<ResolvedQuote> kept = new ArrayList<>();
        for (ResolvedQuote quote : usable) {
            if (kept.isEmpty() || kept.get(kept.size() - 1).strike() < quote.strike()) {
                kept.add(quote);
            } else {
                int keptIndex = kept.get(kept.size() - 1).index();
                exclude(
                        quote.index(),
                        "DUPLICATE",
                        "quote " + keptIndex + " has the same expiry and strike, and is used instead");
            }
        }
        if (!kept.isEmpty()) {
            slices.add(new QuoteSlice(years, forward, discountFactor, kept));
        }
    }

    private boolean inTheMoney(ResolvedQuote quote) {
        OptionType given = quotes.get(quote.index()).optionType();
        return given != null && given != quote.side();
    }

    private Optional<ResolvedQuote> resolve(int index, double years, double forward, double discountFactor) {
        Quote quote = quotes.get(index);
        double floor = asset.forwards().floor(years);
        double strike = quote.strike() - floor;
        if (!(strike > 0)) {
            return exclude(
                    index,
                    "NO_IMPLIED_VOLATILITY",
                    "its strike is not above the value of the cash dividends after its expiry, " + Require.text(floor));
        }
        OptionType side = strike < forward ? OptionType.PUT : OptionType.CALL;
        double weight = Objects.requireNonNullElse(quote.weight(), 1.0);
        Double volatility = quote.impliedVolatility();
        if (volatility != null) {
            if (volatility == 0) {
                return exclude(index, "NO_IMPLIED_VOLATILITY", "its volatility is 0");
            }
            double price = Black.price(side, forward + floor, quote.strike(), volatility * Math.sqrt(years));
            double pure = floor == 0
                    ? volatility
                    : DisplacedVolatility.of(asset, years).pure(strike, volatility * Math.sqrt(years))
                            / Math.sqrt(years);
            return floor == 0 || price < Math.min(forward, strike)
                    ? Optional.of(new ResolvedQuote(index, strike, side, price, pure, weight))
                    : exclude(index, "NO_IMPLIED_VOLATILITY", "the cash dividends leave no room for its price");
        }
        double bid = quote.bidOrPrice();
        double ask = quote.askOrPrice();
        if (quote.bid() != null && bid == 0) {
            return exclude(index, "ZERO_BID", "its bid is 0");
        }
        if (bid > ask) {
            return exclude(index, "CROSSED", "its bid is above its ask");
        }
        double undiscounted = (bid + ask) / 2 / discountFactor;
        double intrinsic = Objects.requireNonNull(quote.optionType()).payoff(forward, strike);
        double timeValue = undiscounted - intrinsic;
        if (!(timeValue > MIN_RELATIVE_TIME_VALUE * undiscounted)) {
            return exclude(
                    index,
                    "NO_IMPLIED_VOLATILITY",
                    "its price is not above its discounted intrinsic value, "
                            + Require.text(intrinsic * discountFactor));
        }
        double deviation =
                Black.impliedDeviation(side, forward, strike, timeValue).orElse(0);
        if (!(deviation > 0)) {
            return exclude(index, "NO_IMPLIED_VOLATILITY", "its price is not below the most that the option can pay");
        }
        return Optional.of(new ResolvedQuote(
                index,
                strike,
                side,
                timeValue,
                deviation / Math.sqrt(years),
                weight,
                quote.bid() == null ? null : (ask - bid) / 2 / discountFactor));
    }

    private Optional<ResolvedQuote> exclude(int index, String code, String reason) {
        excluded.add(new ExcludedQuote(index, code, reason));
        return Optional.empty();
    }
}
