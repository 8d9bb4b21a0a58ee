package dev.cordillera.facade;

import dev.cordillera.facade.fits.MarketFits;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;

/** A market resolved and hashed once, for any number of trades. */
public record PreparedMarket(Market market, MarketState state, String hash, MarketFits fits) {
    public static PreparedMarket of(Market market) {
        return new PreparedMarket(market, MarketState.of(market), ContentHash.of(market), new MarketFits());
    }

    PreparedMarket under(Execution execution) {
        return new PreparedMarket(market, state.under(execution), hash, fits);
    }
}
