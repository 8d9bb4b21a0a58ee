package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** When on its expiry date a listed option is settled: AM at the open, as SPX is, or PM at the close, as SPXW is. */
public enum SettlementTime {
    AM,
    PM;

    /** New York opens at 9:30 and closes at 16:00. */
    private static final double SESSION_YEARS = 6.5 / 24 / YearFractions.DAYS_PER_YEAR;

    /** The years by which an expiry precedes the close of its date. One with no settlement time is at the close. */
    public static double yearsBeforeClose(@Nullable SettlementTime settlement) {
        return settlement == AM ? SESSION_YEARS : 0;
    }

    /** Whether a time lies after a quoted expiry. The close of an AM-settled expiry's own date does not count. */
    public static boolean isBeyond(double expiryYears, double years) {
        return YearFractions.before(expiryYears, years) && !YearFractions.same(expiryYears + SESSION_YEARS, years);
    }

    static void requireDate(@Nullable SettlementTime settlement, @Nullable LocalDate expiryDate) {
        Require.that(
                settlement == null || expiryDate != null,
                "settlement",
                "needs expiryDate; expiryYears is exact already, so leave settlement out");
    }
}
