package dev.cordillera.calibration.volatilityindex;

/**
 * One VIX future beside the model's.
 *
 * @param index its place in the futures, from 0
 * @param expiryYears final settlement, in years (ACT/365F) from the valuation date
 * @param marketPrice as quoted, in index points
 * @param modelPrice the model's mean of the index, in index points
 */
public record FittedFuture(int index, double expiryYears, double marketPrice, double modelPrice) {}
