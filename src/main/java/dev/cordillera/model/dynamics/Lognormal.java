package dev.cordillera.model.dynamics;

/** The asset is lognormal with this constant volatility. */
public record Lognormal(double volatility) implements Capability {}
