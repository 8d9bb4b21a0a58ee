package dev.cordillera.service.calibration;

import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.service.Caller;
import dev.cordillera.service.ComputeScheduler;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Fits models through the cache. */
@Service
public class CalibrationService {
    private final PricingFacade facade;
    private final FitCache cache;
    private final ComputeScheduler compute;

    CalibrationService(PricingFacade facade, FitCache cache, ComputeScheduler compute) {
        this.facade = facade;
        this.cache = cache;
        this.compute = compute;
    }

    public CalibrationResult calibrate(Market market, @Nullable String underlying, FitToQuotes request, Caller caller) {
        MarketState state = MarketState.of(market);
        FitSource.FitLookup lookup = compute.run(
                caller,
                execution -> facade.fit(
                        market, state.under(execution).underlying(underlying, "/underlying"), request, execution));
        if (lookup.cached()) {
            cache.renew(lookup.fit());
        }
        return CalibrationResult.of(lookup.fit(), lookup.cached());
    }

    public CalibrationResult find(String id) {
        return CalibrationResult.of(cache.find(id, ""), true);
    }
}
