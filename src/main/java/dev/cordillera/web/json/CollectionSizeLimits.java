package dev.cordillera.web.json;

import static java.util.Map.entry;

import dev.cordillera.failure.Limits;
import dev.cordillera.model.VolatilityOfVolatility;
import dev.cordillera.risk.GreekName;
import java.util.Map;

/**
 * The most entries in each list and map of a request, by its field's name, so that the reader can stop at the limit. The
 * records check their own sizes too, but only once every entry has been built; where fields share a name, the limit here
 * is the largest of theirs.
 */
final class CollectionSizeLimits {
    /** Entries in a row of a matrix, which has a column for each asset. */
    static final int ROW = Math.max(Limits.BASKET_ASSETS, Limits.PORTFOLIO_ASSETS);

    private static final Map<String, Integer> BY_FIELD = Map.ofEntries(
            entry("trades", Limits.TRADES),
            entry("scenarios", Limits.SCENARIOS),
            entry("moves", Limits.MARKET_ASSETS),
            entry("quoteShifts", Limits.CURVE_POINTS),
            entry("levels", Limits.VALUE_AT_RISK_LEVELS),
            entry("tags", Limits.TAGS),
            entry("groupBy", Limits.TAGS),
            // Room for repeats, so that the refusal can name the Greek that is repeated.
            entry("greeks", 2 * GreekName.values().length),
            entry("strikeLadder", Limits.LADDER_STRIKES),
            entry("assets", Limits.MARKET_ASSETS),
            entry("currencies", Limits.CURRENCIES),
            entry("quotes", Limits.QUOTES),
            entry("varianceSwapQuotes", Limits.VARIANCE_SWAP_QUOTES),
            entry("futures", Limits.CURVE_POINTS),
            entry("fixings", Limits.FIXINGS),
            entry("prices", Limits.FIXINGS),
            entry("cashFlows", Limits.PORTFOLIO_SCENARIOS),
            entry("rateCurve", Limits.CURVE_POINTS),
            entry("forwards", Limits.CURVE_POINTS),
            entry("dividends", Limits.CURVE_POINTS),
            entry("splits", Limits.CURVE_POINTS),
            entry("thetaSteps", Limits.CURVE_POINTS),
            entry("forwardVariances", Limits.CURVE_POINTS),
            entry("fixedParameters", Limits.CURVE_POINTS),
            entry("volatilityOfVolatility", VolatilityOfVolatility.MAX_POINTS),
            entry("dates", Limits.PERIODS + 1),
            entry("years", Limits.PERIODS + 1),
            entry("holidays", Limits.PERIODS),
            entry("disruptedDates", Limits.PERIODS),
            entry("marginals", Limits.BASKET_ASSETS),
            entry("correlation", Limits.BASKET_ASSETS),
            entry("underlyings", Limits.BASKET_ASSETS),
            entry("initialLevels", Limits.BASKET_ASSETS),
            entry("finalLevels", Limits.BASKET_ASSETS),
            entry("legs", Limits.DISPERSION_LEGS),
            entry("events", Limits.SCRIPT_EVENTS),
            entry("steps", Limits.SCRIPT_ENTRIES),
            entry("parameters", Limits.SCRIPT_ENTRIES),
            entry("variables", Limits.SCRIPT_ENTRIES),
            entry("locked", Limits.BASKET_ASSETS),
            entry("breached", Limits.BASKET_ASSETS));

    /** For the lists that the service writes itself and reads back, in a stored fit. */
    static final int NONE = Integer.MAX_VALUE;

    private CollectionSizeLimits() {}

    static int of(String field) {
        return BY_FIELD.getOrDefault(field, NONE);
    }
}
