package dev.cordillera.market;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything observed at the valuation time. Give rate or rateCurve.
 *
 * @param valuationDate the day the market is from (ISO 8601); needed wherever a time is given as a date
 * @param currency currency of all prices; a contract or asset that names another is refused
 * @param rate flat zero rate, a continuously compounded decimal per year
 * @param rateCurve zero rates; log-linear in the discount factor, with a flat zero rate outside
 * @param assets the underlyings
 * @param tradingTime the clock of models and surfaces, which needs valuationDate; default calendar time
 */
public record Market(
        @Nullable LocalDate valuationDate,
        @Nullable String currency,
        @Nullable Double rate,
        @Nullable List<RatePoint> rateCurve,
        List<Asset> assets,
        @Nullable TradingTime tradingTime) {
    public Market {
        Require.name(currency, "currency");
        Require.exactlyOne(rate, "rate", rateCurve, "rateCurve");
        Require.rate(rate, "rate");
        Require.size(rateCurve, 1, Limits.CURVE_POINTS, "rateCurve");
        Require.size(assets, 0, Limits.MARKET_ASSETS, "assets");
        Require.distinct(assets, Asset::name, "assets", "/name");
    }
}
