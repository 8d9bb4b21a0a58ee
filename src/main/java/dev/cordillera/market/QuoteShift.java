package dev.cordillera.market;

import java.util.function.DoubleUnaryOperator;

/**
 * What moves have added to an asset's quoted volatilities.
 *
 * @param byExpiry the shift of each expiry, in years as it was quoted
 * @param floored whether a volatility that it takes below zero stops there, instead of being refused
 */
record QuoteShift(DoubleUnaryOperator byExpiry, boolean floored) {
    static final QuoteShift NONE = new QuoteShift(expiry -> 0, false);

    QuoteShift plus(DoubleUnaryOperator more) {
        return new QuoteShift(expiry -> byExpiry.applyAsDouble(expiry) + more.applyAsDouble(expiry), floored);
    }
}
