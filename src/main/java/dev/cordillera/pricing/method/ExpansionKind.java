package dev.cordillera.pricing.method;

/**
 * Which series EXPANSION sums. CONVEXITY expands the price in the moments of variance. SHORT_DATED is Medvedev and
 * Scaillet's expansion of implied volatility in expiry and log-moneyness, for Europeans under HESTON or THREE_HALVES.
 */
public enum ExpansionKind {
    CONVEXITY,
    SHORT_DATED
}
