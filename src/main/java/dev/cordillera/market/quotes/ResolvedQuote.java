package dev.cordillera.market.quotes;

import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One usable quote, as the out-of-the-money option at its strike.
 *
 * @param index its place in the asset's quotes
 * @param side a put below the forward, otherwise a call
 * @param price the undiscounted price of that side; it may underflow to 0 for a volatility quoted far in a wing
 * @param volatility its Black volatility, above 0
 * @param weight its share of a fit's squared error; a sheet's weights sum to 1, unless the request made them all 0
 * @param halfSpread the undiscounted distance from the price to the bid and to the ask, if it has them
 */
public record ResolvedQuote(
        int index,
        double strike,
        OptionType side,
        double price,
        double volatility,
        double weight,
        @Nullable Double halfSpread) {
    /** A quote with no bid and ask. */
    public ResolvedQuote(int index, double strike, OptionType side, double price, double volatility, double weight) {
        this(index, strike, side, price, volatility, weight, null);
    }

    /** Whether an undiscounted price of that side lies from the bid to the ask. */
    public boolean withinSpread(double modelPrice) {
        return halfSpread != null && Math.abs(modelPrice - price) <= halfSpread;
    }

    /** The strike as the request gave it, with the value of any later cash dividends. */
    public double listedStrike(Underlying asset) {
        return Objects.requireNonNull(asset.asset().quotes()).get(index).strike();
    }

    public ResolvedQuote withWeight(double newWeight) {
        return new ResolvedQuote(index, strike, side, price, volatility, newWeight, halfSpread);
    }
}
