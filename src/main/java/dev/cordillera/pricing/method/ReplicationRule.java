package dev.cordillera.pricing.method;

/**
 * INTEGRAL integrates over every strike of a smile through the quotes. CBOE is the sum that defines the VIX, over the
 * quoted strikes and with its own forward; an approximation, for plain variance swaps.
 */
public enum ReplicationRule {
    INTEGRAL,
    CBOE
}
