package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time to expiry, such as 30d, 2W, 18M or 1.5Y.
 *
 * @param unit one of {@link ChainColumn#TIMES}
 */
record Tenor(double count, ChainColumn unit) {
    private static final Pattern FORM =
            Pattern.compile("(\\d{1,5}(?:[.,]\\d{1,17})?) ?(d|days?|w|wks?|weeks?|m|mos?|mths?|months?|y|yrs?|years?)");

    private static final int DAYS_PER_WEEK = 7;
    private static final int MONTHS_PER_YEAR = 12;

    static Optional<Tenor> of(String text) {
        Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        double count = Double.parseDouble(parts.group(1).replace(',', '.'));
        return Optional.of(
                switch (parts.group(2).charAt(0)) {
                    case 'd' -> new Tenor(count, ChainColumn.DAYS);
                    case 'w' -> new Tenor(count, ChainColumn.WEEKS);
                    case 'm' -> new Tenor(count, ChainColumn.MONTHS);
                    default -> new Tenor(count * MONTHS_PER_YEAR, ChainColumn.MONTHS);
                });
    }

    /** Whole days, weeks and months give a date, which is not rolled to an open day. The rest give years. */
    ChainExpiry from(LocalDate valuationDate) {
        double days = unit == ChainColumn.WEEKS ? DAYS_PER_WEEK * count : count;
        double years = switch (unit) {
            case YEARS -> count;
            case MONTHS -> count / MONTHS_PER_YEAR;
            default -> days / YearFractions.DAYS_PER_YEAR;
        };
        if (unit == ChainColumn.YEARS || days != Math.rint(days) || Math.abs(years) > Limits.YEARS) {
            return ChainExpiry.inYears(years);
        }
        return ChainExpiry.atClose(
                valuationDate,
                unit == ChainColumn.MONTHS
                        ? valuationDate.plusMonths((long) count)
                        : valuationDate.plusDays((long) days));
    }
}
