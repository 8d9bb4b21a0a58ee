package dev.cordillera.web;

import dev.cordillera.market.calendar.CalendarCoverage;
import java.util.List;

/**
 * What this service can price, and within which limits.
 *
 * @param engineVersion changes whenever the same request could give other numbers
 * @param combinations every contract and model that go together, with their methods
 * @param calibrationFamilies the families that a calibration or FIT_TO_QUOTES can fit
 * @param calendars the codes that a CALENDAR schedule can name
 * @param calendarCoverage the years of each exchange's calendar, and which of them are projections
 * @param limits the limits in force
 */
public record Capabilities(
        String engineVersion,
        List<Combination> combinations,
        List<String> calibrationFamilies,
        List<String> calendars,
        List<CalendarCoverage> calendarCoverage,
        LimitsInForce limits) {}
