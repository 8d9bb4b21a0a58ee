package dev.cordillera.files.chain;

import dev.cordillera.failure.Require;
import dev.cordillera.market.SettlementTime;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An expiry in years from the valuation date, with its date unless the file gave it in years.
 *
 * @param settlement the time of day, which {@code years} allows for; the close if absent
 */
record ChainExpiry(
        @Nullable LocalDate date, double years, @Nullable SettlementTime settlement) {
    /** Years are rounded to 8 decimals, so that distinct expiries differ by more than {@link YearFractions#TOLERANCE}. */
    private static final double YEAR_ROUNDING_SCALE = 1e8;

    static ChainExpiry inYears(double years) {
        return new ChainExpiry(null, Math.rint(years * YEAR_ROUNDING_SCALE) / YEAR_ROUNDING_SCALE, null);
    }

    static ChainExpiry atClose(LocalDate valuationDate, LocalDate date) {
        return new ChainExpiry(date, YearFractions.between(valuationDate, date), null);
    }

    /** The same date at another time of day. An expiry in years is exact already. */
    ChainExpiry settledAt(@Nullable SettlementTime time) {
        if (date == null || time == settlement) {
            return this;
        }
        double close = Math.rint(yearsToClose() * YearFractions.DAYS_PER_YEAR) / YearFractions.DAYS_PER_YEAR;
        return new ChainExpiry(date, close - SettlementTime.yearsBeforeClose(time), time);
    }

    /** A key that is the same for the open and the close of one date, and rises with time. */
    long dayKey() {
        return Math.round(yearsToClose() * YEAR_ROUNDING_SCALE);
    }

    private double yearsToClose() {
        return years + SettlementTime.yearsBeforeClose(settlement);
    }

    /** The value for an {@code expiryYears} field: null if the expiry has a date. */
    @Nullable
    Double yearsUnlessDated() {
        return date == null ? years : null;
    }

    @Override
    public String toString() {
        return date == null ? Require.text(years) + " years" : date.toString();
    }
}
