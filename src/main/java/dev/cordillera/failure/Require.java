package dev.cordillera.failure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Guards for the constructors of wire records. An absent value passes, since a record's nullability already says
 * what is required. NaN fails.
 */
public final class Require {
    private static final double MIN_PRICE = 1e-12;
    private static final double MAX_PRICE = 1e15;

    private Require() {}

    public static void that(boolean holds, String field, String message) {
        if (!holds) {
            throw new InvalidInput(field, message);
        }
    }

    public static void between(@Nullable Number value, double least, double most, String field) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new InvalidInput(
                    field, "must be from " + text(least) + " to " + text(most) + ", was " + text(value.doubleValue()));
        }
    }

    public static void positive(@Nullable Number value, double most, String field) {
        if (value != null && !(value.doubleValue() > 0 && value.doubleValue() <= most)) {
            throw new InvalidInput(
                    field, "must be above 0 and at most " + text(most) + ", was " + text(value.doubleValue()));
        }
    }

    /** A price or level in currency. The range keeps every ratio of two prices finite. */
    public static void price(@Nullable Double value, String field) {
        between(value, MIN_PRICE, MAX_PRICE, field);
    }

    /** Whether {@link #price} accepts a value. */
    public static boolean isPrice(double value) {
        return value >= MIN_PRICE && value <= MAX_PRICE;
    }

    /** A decimal that people often type as a percentage. */
    public static void decimal(@Nullable Double value, double least, double most, String field) {
        if (value != null && !(value >= least && value <= most)) {
            String hint = value / 100 >= least && value / 100 <= most ? "; it is a decimal, so write 0.2 for 20%" : "";
            throw new InvalidInput(
                    field, "must be from " + text(least) + " to " + text(most) + ", was " + text(value) + hint);
        }
    }

    public static void volatility(@Nullable Double value, String field) {
        decimal(value, 0, Limits.VOLATILITY, field);
    }

    public static void variance(@Nullable Double value, String field) {
        if (value != null && !(value >= 0 && value <= Limits.VOLATILITY * Limits.VOLATILITY)) {
            throw new InvalidInput(
                    field,
                    "must be from 0 to 25, was " + text(value) + "; write 0.04 for the variance of a 20% volatility");
        }
    }

    /** A continuously compounded rate or yield. */
    public static void rate(@Nullable Double value, String field) {
        decimal(value, -1, 1, field);
    }

    public static void correlation(@Nullable Double value, String field) {
        between(value, -1, 1, field);
    }

    /** A seed below 2^53, so that JSON clients that read numbers as doubles hold it exactly. */
    public static void seed(@Nullable Long value, String field) {
        that(value == null || (value >= 0 && value < 1L << 53), field, "must be from 0 to 9007199254740991");
    }

    /** A time in years from the valuation time. */
    public static void years(@Nullable Double value, String field) {
        between(value, -Limits.YEARS, Limits.YEARS, field);
    }

    /** A time given as {@code <stem>Date} or {@code <stem>Years}. */
    public static void time(@Nullable LocalDate date, @Nullable Double years, String stem) {
        exactlyOne(date, stem + "Date", years, stem + "Years");
        years(years, stem + "Years");
    }

    public static void optionalTime(@Nullable LocalDate date, @Nullable Double years, String stem) {
        notBoth(date, stem + "Date", years, stem + "Years");
        years(years, stem + "Years");
    }

    public static void ordered(@Nullable Double low, String lowField, @Nullable Double high, String highField) {
        if (low != null && high != null && !(low <= high)) {
            throw new InvalidInput(
                    highField, "must be at least " + lowField + " (" + text(low) + "), was " + text(high));
        }
    }

    public static void notBoth(@Nullable Object first, String firstField, @Nullable Object second, String secondField) {
        if (first != null && second != null) {
            throw new InvalidInput(secondField, "give " + firstField + " or " + secondField + ", not both");
        }
    }

    public static void exactlyOne(
            @Nullable Object first, String firstField, @Nullable Object second, String secondField) {
        notBoth(first, firstField, second, secondField);
        if (first == null && second == null) {
            throw new InvalidInput(firstField, "give " + firstField + " or " + secondField);
        }
    }

    public static void size(@Nullable Collection<?> values, int least, int most, String field) {
        if (values != null && (values.size() < least || values.size() > most)) {
            throw new InvalidInput(field, "must hold from " + least + " to " + most + " entries, had " + values.size());
        }
    }

    public static void name(@Nullable String value, String field) {
        if (value != null && (value.isBlank() || value.length() > Limits.NAME_LENGTH)) {
            throw new InvalidInput(field, "must have from 1 to " + Limits.NAME_LENGTH + " characters and not be blank");
        }
    }

    /** No two entries share a key. {@code suffix} is the key's JSON Pointer within an entry, such as {@code /name}. */
    public static <T> void distinct(@Nullable List<T> values, Function<T, ?> key, String field, String suffix) {
        Set<Object> seen = new HashSet<>();
        for (int i = 0; values != null && i < values.size(); i++) {
            Object value = key.apply(values.get(i));
            if (!seen.add(value)) {
                throw new InvalidInput(field + "/" + i + suffix, "repeats " + value + "; give each one once");
            }
        }
    }

    /** A number as a message shows it: at most ten digits, and no trailing zeros. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }
}
