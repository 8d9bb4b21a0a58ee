package dev.cordillera.market.quotes;

/**
 * A quote that was left out.
 *
 * @param index its place in the asset's quotes, from 0
 * @param code why: EXPIRED, NO_TRADING_TIME, ZERO_BID, CROSSED, NO_IMPLIED_VOLATILITY or DUPLICATE; new codes may appear
 * @param reason the same, in words
 */
public record ExcludedQuote(int index, String code, String reason) {}
