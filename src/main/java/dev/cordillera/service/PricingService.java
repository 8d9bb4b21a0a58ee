package dev.cordillera.service;

import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PriceResult;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.Trade;
import dev.cordillera.market.Market;
import org.springframework.stereotype.Service;

/** Prices one trade as a request of its own, in a lane and under a deadline. */
@Service
public class PricingService {
    private final PricingFacade facade;
    private final ComputeScheduler compute;

    PricingService(PricingFacade facade, ComputeScheduler compute) {
        this.facade = facade;
        this.compute = compute;
    }

    public PriceResult price(Trade trade, Market market, Caller caller) {
        PreparedMarket prepared = PreparedMarket.of(market);
        return compute.run(
                caller, execution -> facade.price(trade, prepared, execution).result());
    }
}
