package dev.cordillera.market;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A currency other than the market's. Give rate or rateCurve.
 *
 * @param currency the name that assets and contracts call it by
 * @param rate its flat zero rate, a continuously compounded decimal per year
 * @param rateCurve its zero rates; log-linear in the discount factor, with a flat zero rate outside
 * @param fxRate the price of one unit of it in the market's currency: 1.1 for a euro that costs 1.1 dollars
 * @param fxVolatility of fxRate, a decimal per square root of a year; a quanto needs it
 */
public record ForeignCurrency(
        String currency,
        @Nullable Double rate,
        @Nullable List<RatePoint> rateCurve,
        double fxRate,
        @Nullable Double fxVolatility) {
    public static final double MAX_FX_VOLATILITY = 1;

    public ForeignCurrency {
        Require.name(currency, "currency");
        Require.exactlyOne(rate, "rate", rateCurve, "rateCurve");
        Require.rate(rate, "rate");
        Require.size(rateCurve, 1, Limits.CURVE_POINTS, "rateCurve");
        Require.price(fxRate, "fxRate");
        Require.decimal(fxVolatility, 0, MAX_FX_VOLATILITY, "fxVolatility");
    }
}
