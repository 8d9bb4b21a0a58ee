package dev.cordillera.facade;

import dev.cordillera.pricing.engine.PricedTrade;

/** An answer, and the priced trade behind it, on which scenarios can be run. */
public record TradeAnswer(PriceResult result, PricedTrade price) {}
