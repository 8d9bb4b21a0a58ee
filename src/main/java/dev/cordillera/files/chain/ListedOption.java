package dev.cordillera.files.chain;

import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One parsed option of the file: unexpired, with a valid price or volatility.
 *
 * @param root in upper case; empty if the file names none
 * @param forward the forward that its row states
 * @param volatilitySpread ask less bid, where the quote holds the mid of two volatilities; otherwise 0
 */
record ListedOption(
        int line, String root, ChainExpiry expiry, Quote quote, OptionalDouble forward, double volatilitySpread) {
    static final double MAX_LEVEL = 1e12;
    private static final double MIN_LEVEL = 1e-6;

    /** Whether a number can be a spot, a strike or a forward. */
    static boolean isValidLevel(double value) {
        return value >= MIN_LEVEL && value <= MAX_LEVEL;
    }

    double strike() {
        return quote.strike();
    }

    ListedOption expiringAt(ChainExpiry other) {
        if (other.equals(expiry)) {
            return this;
        }
        Quote moved = new Quote(
                other.date(),
                other.yearsUnlessDated(),
                quote.strike(),
                quote.impliedVolatility(),
                quote.optionType(),
                quote.price(),
                quote.bid(),
                quote.ask(),
                quote.weight(),
                quote.exercise(),
                other.settlement());
        return new ListedOption(line, root, other, moved, forward, volatilitySpread);
    }

    boolean isPriced() {
        return quote.impliedVolatility() == null;
    }

    /** Prefixes a reason for exclusion with "call: " or "put: ", since one line may hold both. */
    static String reasonWithSide(@Nullable OptionType side, String reason) {
        return side == null ? reason : side.name().toLowerCase(Locale.ROOT) + ": " + reason;
    }
}
