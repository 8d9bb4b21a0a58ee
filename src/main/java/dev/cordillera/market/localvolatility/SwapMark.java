package dev.cordillera.market.localvolatility;

/**
 * The mark of a variance swap that starts now.
 *
 * @param time its end, on the trading clock
 * @param variance its total variance, not annualised
 */
public record SwapMark(double time, double variance) {}
