package dev.cordillera.pricing.replication;

/**
 * Cboe's sum at one expiry.
 *
 * @param strikes those that the rule selects, rising
 * @param borrowedForward whether the market's forward stood in for the rule's own
 */
record CboeSum(double totalVariance, double[] strikes, boolean borrowedForward) {}
