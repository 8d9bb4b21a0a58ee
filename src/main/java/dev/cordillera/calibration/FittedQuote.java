package dev.cordillera.calibration;

import dev.cordillera.market.OptionType;
import org.jspecify.annotations.Nullable;

/**
 * One quote beside the model's value for it.
 *
 * @param index its place in the asset's quotes, from 0
 * @param expiryYears expiry, in years (ACT/365F) from the valuation date
 * @param strike strike, in currency
 * @param optionType the out-of-the-money side, to which both prices refer, whichever side was quoted
 * @param weight its share of the squared error; the weights sum to 1
 * @param marketVolatility Black volatility of the quote, a decimal
 * @param modelVolatility Black volatility of the model's price, a decimal; absent where that price is too small to
 *     resolve
 * @param marketPrice discounted price of the quote, in currency
 * @param modelPrice discounted price under the model, in currency
 */
public record FittedQuote(
        int index,
        double expiryYears,
        double strike,
        OptionType optionType,
        double weight,
        double marketVolatility,
        @Nullable Double modelVolatility,
        double marketPrice,
        double modelPrice) {}
