package dev.cordillera.pricing.replication;

/**
 * The total variance that Cboe's rule gives at one expiry.
 *
 * @param strikes those that the rule selects, in ascending order
 * @param usedMarketForward whether the market's forward was used, because no strike had both a call and a put
 */
record CboeExpiryVariance(double totalVariance, double[] strikes, boolean usedMarketForward) {}
