package dev.cordillera.contract.schedule;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The time between observations. 1D is every open day. */
public enum Frequency {
    @JsonProperty("1D")
    DAILY(1, ChronoUnit.DAYS),
    @JsonProperty("1W")
    WEEKLY(1, ChronoUnit.WEEKS),
    @JsonProperty("1M")
    MONTHLY(1, ChronoUnit.MONTHS),
    @JsonProperty("3M")
    QUARTERLY(3, ChronoUnit.MONTHS),
    @JsonProperty("6M")
    SEMIANNUAL(6, ChronoUnit.MONTHS),
    @JsonProperty("1Y")
    ANNUAL(12, ChronoUnit.MONTHS);

    private final long amount;
    private final ChronoUnit unit;

    Frequency(long amount, ChronoUnit unit) {
        this.amount = amount;
        this.unit = unit;
    }

    /** The start plus some periods, held to the month's end. */
    LocalDate after(LocalDate start, int periods) {
        return start.plus(amount * periods, unit);
    }
}
