package dev.cordillera.market;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Everything observed at the valuation time. Give rate or rateCurve.
 *
 * @param valuationDate the day the market is from (ISO 8601); needed wherever a time is given as a date
 * @param currency the currency of its rates, of a batch's totals, and of every asset and contract that names no other
 * @param rate flat zero rate, a continuously compounded decimal per year
 * @param rateCurve zero rates; log-linear in the discount factor, with a flat zero rate outside
 * @param assets the underlyings
 * @param tradingTime the clock of models and surfaces, which needs valuationDate; default calendar time
 * @param currencies the other currencies that assets are priced in; they need currency
 */
public record Market(
        @Nullable LocalDate valuationDate,
        @Nullable String currency,
        @Nullable Double rate,
        @Nullable List<RatePoint> rateCurve,
        List<Asset> assets,
        @Nullable TradingTime tradingTime,
        @Nullable List<ForeignCurrency> currencies) {
    public Market {
        Require.name(currency, "currency");
        Require.exactlyOne(rate, "rate", rateCurve, "rateCurve");
        Require.rate(rate, "rate");
        Require.size(rateCurve, 1, Limits.CURVE_POINTS, "rateCurve");
        Require.size(assets, 0, Limits.MARKET_ASSETS, "assets");
        Require.distinct(assets, Asset::name, "assets", "/name");
        Require.size(currencies, 0, Limits.CURRENCIES, "currencies");
        Require.distinct(currencies, each -> each.currency().toUpperCase(Locale.ROOT), "currencies", "/currency");
        for (int i = 0; currencies != null && i < currencies.size(); i++) {
            Require.that(
                    currency != null,
                    "currency",
                    "is required beside currencies, as the one that each fxRate is a price in");
            Require.that(
                    !currencies.get(i).currency().equalsIgnoreCase(currency),
                    "currencies/" + i + "/currency",
                    "is the market's own; list only the others, and give its rate in market.rate");
        }
    }

    /** A market in one currency. */
    public Market(
            @Nullable LocalDate valuationDate,
            @Nullable String currency,
            @Nullable Double rate,
            @Nullable List<RatePoint> rateCurve,
            List<Asset> assets,
            @Nullable TradingTime tradingTime) {
        this(valuationDate, currency, rate, rateCurve, assets, tradingTime, null);
    }

    /** The market of one asset alone, on the rates of one of this market's currencies, which it does not name. */
    public Market ofOnly(Asset asset, @Nullable String ratesOf) {
        return Currencies.of(this)
                .entry(ratesOf)
                .map(own -> new Market(valuationDate, null, own.rate(), own.rateCurve(), List.of(asset), tradingTime))
                .orElseGet(() -> new Market(valuationDate, null, rate, rateCurve, List.of(asset), tradingTime));
    }
}
