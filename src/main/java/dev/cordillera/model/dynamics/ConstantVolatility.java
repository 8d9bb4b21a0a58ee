package dev.cordillera.model.dynamics;

/** The asset is lognormal with this constant volatility. */
public record ConstantVolatility(double volatility) implements ModelTimeCapability {}
