package dev.cordillera.pricing.engine;

import org.jspecify.annotations.Nullable;

/**
 * The position at one strike of the ladder, with its variance notional or notional held.
 *
 * @param strike in the unit of the contract's strike
 * @param presentValue value of the position, in currency
 * @param errorEstimate size of the numerical error, in currency
 * @param impliedVolatility Black volatility of the option's underlying, a decimal; absent where the error hides it
 * @param varianceSwapDelta long variance swaps of the same variance notional that move like a long option
 * @param density probability density of realised variance at the strike squared, undiscounted
 */
public record LadderRow(
        double strike,
        double presentValue,
        double errorEstimate,
        @Nullable Double impliedVolatility,
        @Nullable Double varianceSwapDelta,
        @Nullable Double density) {}
