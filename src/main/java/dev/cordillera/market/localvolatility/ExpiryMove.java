package dev.cordillera.market.localvolatility;

import dev.cordillera.market.smile.Smile;

/**
 * A quoted expiry under a bump or a scenario.
 *
 * @param expiry its place among the quoted ones
 * @param time from now, on the trading clock
 * @param logForwardMove the logarithm of its forward over that when quoted
 * @param smile against today's log-moneyness
 */
public record ExpiryMove(int expiry, double time, double logForwardMove, Smile smile) {}
