package dev.cordillera.pricing;

import dev.cordillera.market.OptionType;

/**
 * One option of the strip that replicates a long position.
 *
 * @param expiryYears its expiry, in years (ACT/365F) from the valuation date
 * @param strike a quoted strike, in currency
 * @param optionType a put below the forward, otherwise a call
 * @param quantity how many options, each on one share or index unit; negative if sold
 */
public record HedgeOption(double expiryYears, double strike, OptionType optionType, double quantity) {}
