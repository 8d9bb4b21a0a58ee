package dev.cordillera.files.chain;

import dev.cordillera.failure.Require;
import dev.cordillera.market.SettlementTime;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An expiry in years from the valuation date, with its date unless the file gave it in years. */
record ChainExpiry(
        @Nullable LocalDate date, double years, @Nullable SettlementTime settlement) {
    static ChainExpiry inYears(double years) {
        return new ChainExpiry(null, years, null);
    }

    static ChainExpiry atClose(LocalDate valuationDate, LocalDate date) {
        return new ChainExpiry(date, YearFractions.between(valuationDate, date), null);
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
