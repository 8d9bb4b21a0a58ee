package dev.cordillera.files.chain;

import dev.cordillera.market.Black;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Keeps the spreads of bid and ask volatilities, which a fit needs to tell noise from arbitrage. A quote has a spread
 * only as prices, so where the file states the forward they become Black prices. Elsewhere the mid volatility stays,
 * since it holds under whatever forward the caller gives later.
 */
final class VolatilitySpreads {
    private VolatilitySpreads() {}

    static ChainSlice asPrices(ChainSlice slice, ChainOptions options) {
        OptionalDouble forward = slice.statedForward();
        Double rate = options.rate();
        if (forward.isEmpty()
                || rate == null
                || options.exercise() == ExerciseStyle.AMERICAN
                || slice.listedOptions().stream().allMatch(option -> option.volatilitySpread() == 0)) {
            return slice;
        }
        Map<Double, ListedOption> byStrike = new TreeMap<>();
        for (ListedOption option : slice.listedOptions()) {
            OptionType side = option.strike() < forward.getAsDouble() ? OptionType.PUT : OptionType.CALL;
            if (option.quote().optionType() == side || !byStrike.containsKey(option.strike())) {
                byStrike.put(option.strike(), priced(option, side, forward.getAsDouble(), rate));
            }
        }
        return new ChainSlice(slice.expiry(), List.copyOf(byStrike.values()), Optional.empty());
    }

    private static ListedOption priced(ListedOption option, OptionType side, double forward, double rate) {
        Quote quote = option.quote();
        Double mid = quote.impliedVolatility();
        if (mid == null || option.volatilitySpread() == 0) {
            return option;
        }
        double years = option.expiry().years();
        double discount = StrictMath.exp(-rate * years);
        double halfSpread = option.volatilitySpread() / 2;
        double bid =
                discount * Black.price(side, forward, quote.strike(), Math.max(mid - halfSpread, 0) * Math.sqrt(years));
        double ask = discount * Black.price(side, forward, quote.strike(), (mid + halfSpread) * Math.sqrt(years));
        if (!ListedOption.isValidLevel(bid) || !ListedOption.isValidLevel(ask)) {
            return option;
        }
        Quote prices = new Quote(
                quote.expiryDate(),
                quote.expiryYears(),
                quote.strike(),
                null,
                side,
                null,
                bid,
                ask,
                null,
                null,
                quote.settlement());
        return new ListedOption(option.line(), option.root(), option.expiry(), prices, OptionalDouble.of(forward), 0);
    }
}
