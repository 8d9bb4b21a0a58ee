package dev.cordillera.portfolio;

/**
 * One swap's share of the portfolio.
 *
 * @param name the asset
 * @param weight variance notional, up to a common factor; positive is long. The squares add up to 1
 */
public record PortfolioWeight(String name, double weight) {}
