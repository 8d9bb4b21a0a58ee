package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Require;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.TimeSeries;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * All that a scenario adds to one asset's volatilities.
 *
 * @param level added to every quote, or to the level parameters
 * @param expiries rising; the quotes gain a shift that is linear in time between them
 * @param shifts one for each of the expiries
 * @param pointer the field of the request to blame if it is too large
 */
record VolatilityMove(double level, double[] expiries, double[] shifts, double skew, String pointer) {
    static final VolatilityMove NONE = parallel(0, "");

    static VolatilityMove parallel(double level, String pointer) {
        return new VolatilityMove(level, new double[0], new double[0], 0, pointer);
    }

    /** This parallel move, and on top of it an asset's own, which stands at a pointer. */
    VolatilityMove plus(AssetMove own, String ownPointer, TimeAxis axis) {
        List<ExpiryShift> given = Objects.requireNonNullElse(own.quoteShifts(), List.of());
        if (own.volatilityShift() == null && own.skewShift() == null && given.isEmpty()) {
            return this;
        }
        TimeSeries byExpiry = new TimeSeries();
        for (int i = 0; i < given.size(); i++) {
            ExpiryShift point = given.get(i);
            String at = ownPointer + "/quoteShifts/" + i;
            double years = axis.years(point.expiryDate(), point.expiryYears(), at + "/expiry");
            Require.that(!YearFractions.past(years), at, "expires before the valuation date; remove it");
            byExpiry.add(years, point.shift(), at);
        }
        return new VolatilityMove(
                level + Objects.requireNonNullElse(own.volatilityShift(), 0.0),
                byExpiry.values().keySet().stream().mapToDouble(years -> years).toArray(),
                byExpiry.values().values().stream().mapToDouble(shift -> shift).toArray(),
                Objects.requireNonNullElse(own.skewShift(), 0.0),
                ownPointer);
    }

    boolean isZero() {
        return level == 0 && !needsQuotes();
    }

    /** Whether it has a part that no shift of level parameters stands for. */
    boolean needsQuotes() {
        return skew != 0 || Arrays.stream(shifts).anyMatch(shift -> shift != 0);
    }

    /** The field that {@link #needsQuotes} refers to. */
    String quotesPointer() {
        return pointer + (skew != 0 ? "/skewShift" : "/quoteShifts");
    }

    VolatilityMove withoutLevel() {
        return new VolatilityMove(0, expiries, shifts, skew, pointer);
    }

    QuoteShift onQuotes() {
        QuoteShift levelAndSkew = QuoteShift.parallel(level).plus(QuoteShift.skew(skew));
        return expiries.length == 0
                ? levelAndSkew
                : levelAndSkew.plus((years, moneyness) -> SortedArrays.interpolate(expiries, shifts, years));
    }
}
