package dev.cordillera.market;

/**
 * All that goes ex at one future time.
 *
 * @param years from now
 */
public record ExDividend(double years, DividendDrop drop) {}
