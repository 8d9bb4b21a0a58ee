package dev.cordillera.market;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Times are ACT/365F years from the valuation time; two within a billionth of a year are the same. */
public final class YearFractions {
    public static final double TOLERANCE = 1e-9;
    public static final double DAYS_PER_YEAR = 365;

    private YearFractions() {}

    public static double between(LocalDate from, LocalDate to) {
        return (double) ChronoUnit.DAYS.between(from, to) / DAYS_PER_YEAR;
    }

    public static boolean same(double first, double second) {
        return Math.abs(first - second) <= TOLERANCE;
    }

    public static boolean before(double first, double second) {
        return first < second - TOLERANCE;
    }

    public static boolean past(double years) {
        return years < -TOLERANCE;
    }

    public static boolean future(double years) {
        return years > TOLERANCE;
    }
}
