package dev.cordillera.market.chain;

import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One sound option of the file.
 *
 * @param root in upper case; empty if the file names none
 * @param forward the forward that its row states
 */
record Listing(int line, String root, Expiry expiry, Quote quote, OptionalDouble forward) {
    static final double LARGEST_LEVEL = 1e12;

    /** Whether a number can be a spot, a strike or a forward. */
    static boolean isLevel(double value) {
        return value >= 1e-6 && value <= LARGEST_LEVEL;
    }

    double strike() {
        return quote.strike();
    }

    boolean isPriced() {
        return quote.impliedVolatility() == null;
    }

    /** The bid of a priced listing, or its one price. */
    double bid() {
        return Objects.requireNonNullElse(quote.bid(), Objects.requireNonNullElse(quote.price(), Double.NaN));
    }

    double ask() {
        return Objects.requireNonNullElse(quote.ask(), bid());
    }

    double mid() {
        return (bid() + ask()) / 2;
    }

    /** A reason for exclusion that names the side, since a line may hold both. */
    static String about(@Nullable OptionType side, String reason) {
        return side == null ? reason : side.name().toLowerCase(Locale.ROOT) + ": " + reason;
    }
}
