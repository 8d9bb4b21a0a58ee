package dev.cordillera.market.chain;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An expiry in years from the valuation date, with its date unless the file gave it in years. */
record Expiry(@Nullable LocalDate date, double years) {
    /** The value of an expiryYears field, which is absent beside a date. */
    @Nullable
    Double yearsUnlessDated() {
        return date == null ? years : null;
    }

    @Override
    public String toString() {
        return date == null ? Require.text(years) + " years" : date.toString();
    }
}
