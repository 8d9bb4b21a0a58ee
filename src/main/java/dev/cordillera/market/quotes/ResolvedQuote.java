package dev.cordillera.market.quotes;

import dev.cordillera.market.OptionType;

/**
 * One usable quote, as the out-of-the-money option at its strike.
 *
 * @param index its place in the asset's quotes
 * @param side a put below the forward, otherwise a call
 * @param price the undiscounted price of that side; it may underflow to 0 for a volatility quoted far in a wing
 * @param volatility its Black volatility, above 0
 * @param weight its share of a fit's squared error; a sheet's weights sum to 1, unless the request made them all 0
 */
public record ResolvedQuote(int index, double strike, OptionType side, double price, double volatility, double weight) {
    public ResolvedQuote withWeight(double newWeight) {
        return new ResolvedQuote(index, strike, side, price, volatility, newWeight);
    }
}
