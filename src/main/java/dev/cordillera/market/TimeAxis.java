package dev.cordillera.market;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.math.StepFunction;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns the dates and years of a request into years from now.
 *
 * @param valuationDate the request's valuation date, if it has one
 * @param elapsedYears years by which a scenario has rolled the valuation time forward; 0 for a base price
 * @param clock the clock of models and surfaces, seen from now
 */
public record TimeAxis(@Nullable LocalDate valuationDate, double elapsedYears, TradingClock clock) {
    /** An axis in calendar time. */
    public TimeAxis(@Nullable LocalDate valuationDate, double elapsedYears) {
        this(valuationDate, elapsedYears, TradingClock.CALENDAR);
    }

    TimeAxis rolled(double years) {
        return new TimeAxis(valuationDate, elapsedYears + years, clock.after(years));
    }

    /** Resolves a {@code <stem>Date} and {@code <stem>Years} pair, of which one is present. */
    public double years(@Nullable LocalDate date, @Nullable Double years, String stemPointer) {
        return date != null ? years(date, stemPointer + "Date") : years(Objects.requireNonNull(years));
    }

    /** The years to the expiry of the quote at {@code pointer}. */
    public double expiryYears(Quote quote, String pointer) {
        return years(quote.expiryDate(), quote.expiryYears(), pointer + "/expiry")
                - SettlementTime.yearsBeforeClose(quote.settlement());
    }

    /** The years to the delivery of the forward at {@code pointer}. */
    public double expiryYears(ForwardPoint forward, String pointer) {
        return years(forward.expiryDate(), forward.expiryYears(), pointer + "/expiry")
                - SettlementTime.yearsBeforeClose(forward.settlement());
    }

    /** Resolves a time given in years from the request's valuation time. */
    public double years(double requestYears) {
        return snappedToZero(requestYears - elapsedYears);
    }

    public double years(LocalDate date, String pointer) {
        double years = YearFractions.between(requiredDate(pointer), date);
        Require.that(
                Math.abs(years) <= Limits.YEARS,
                pointer,
                "must be within " + Limits.YEARS + " years of the valuation date, was " + date);
        return years(years);
    }

    /** Whether a payment at a time was still to come at the request's valuation time, which a scenario may have left behind. */
    public boolean stillToValue(double years) {
        return !YearFractions.past(years + elapsedYears);
    }

    /** The date of a time, if there is a valuation date and the time falls on a whole day. */
    public Optional<LocalDate> date(double years) {
        double requestYears = years + elapsedYears;
        long days = Math.round(requestYears * YearFractions.DAYS_PER_YEAR);
        return Optional.ofNullable(valuationDate)
                .filter(date -> YearFractions.same((double) days / YearFractions.DAYS_PER_YEAR, requestYears))
                .map(date -> date.plusDays(days));
    }

    /** The valuation date. If there is none, refuses the request, naming the date at {@code pointer} that needs it. */
    public LocalDate requiredDate(String pointer) {
        if (valuationDate == null) {
            throw new InvalidInput("/market/valuationDate", "is required because " + pointer + " is a date");
        }
        return valuationDate;
    }

    /** Formats a time for a message: as a date if it falls on a close or an open, otherwise in years. */
    public String describe(double years) {
        return date(years)
                .map(LocalDate::toString)
                .or(() -> date(years + SettlementTime.yearsBeforeClose(SettlementTime.AM))
                        .map(date -> "the open of " + date))
                .orElseGet(() -> Require.text(years + elapsedYears) + " years");
    }

    private static double snappedToZero(double years) {
        return YearFractions.same(years, 0) ? 0 : years;
    }

    /** A model's curve, given in calendar years from the request's valuation time, in model years from now. */
    public StepFunction onClock(StepFunction curve) {
        StepFunction fromNow = curve.seenAfter(elapsedYears);
        // Nothing is priced beyond the calendar's last year, so a curve may run past it.
        return clock.isCalendar()
                ? fromNow
                : fromNow.retimed(
                        years -> years <= 0 ? years : clock.covers(years) ? clock.at(years) : Double.POSITIVE_INFINITY);
    }
}
