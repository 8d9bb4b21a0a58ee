package dev.cordillera.service.calibration;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.Calibrated;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.SingleAssetSpec;
import dev.cordillera.service.Caller;
import dev.cordillera.service.ComputeScheduler;
import dev.cordillera.service.ContentHash;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.PreparedMarket;
import dev.cordillera.service.ServiceMetrics;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Fits models through the cache. */
@Service
public class CalibrationService implements AutoCloseable {
    private final FitCache cache;
    private final ComputeScheduler compute;

    CalibrationService(FitCache cache, ComputeScheduler compute) {
        this.cache = cache;
        this.compute = compute;
    }

    /** A service with a cache of its own, which is never shared through Redis. */
    public static CalibrationService inMemory(
            CordilleraProperties properties, ComputeScheduler compute, ServiceMetrics metrics) {
        MemoryFitStore store = new MemoryFitStore(properties);
        return new CalibrationService(new FitCache(store, store, compute, metrics, properties), compute);
    }

    @Override
    public void close() {
        cache.close();
    }

    public CalibrationResult calibrate(Market market, @Nullable String underlying, FitToQuotes request, Caller caller) {
        Underlying asset = MarketState.of(market).underlying(underlying, "/underlying");
        FitCache.Lookup lookup = compute.run(caller, execution -> fit(market, asset, request, "", execution));
        if (lookup.cached()) {
            cache.renew(lookup.fit());
        }
        return CalibrationResult.of(lookup.fit(), lookup.cached());
    }

    public CalibrationResult find(String id) {
        return CalibrationResult.of(cache.find(id, ""), true);
    }

    /** The fit that the model at {@code pointer} refers to; none if it gives its own parameters. */
    Optional<StoredFit> referredTo(
            SingleAssetSpec model, String pointer, PreparedMarket market, Underlying asset, Execution execution) {
        Supplier<StoredFit> lookUp;
        if (model instanceof FitToQuotes request) {
            lookUp = () ->
                    fit(market.market(), asset, request, pointer, execution).fit();
        } else if (model instanceof Calibrated earlier) {
            lookUp = () -> earlier(earlier.calibrationId(), pointer + "/calibrationId", market.market(), asset);
        } else {
            return Optional.empty();
        }
        return Optional.of(market.fits().fit(asset.name(), model, pointer, lookUp));
    }

    private FitCache.Lookup fit(
            Market market, Underlying asset, FitToQuotes request, String pointer, Execution execution) {
        FitInputs inputs = FitInputs.of(market, asset.asset(), request);
        String id = ContentHash.of(inputs);
        try {
            return cache.get(id, own -> inputs.fit(id, own), execution);
        } catch (Failure failure) {
            throw FitInputs.relocated(failure, asset.pointer(), pointer);
        }
    }

    private StoredFit earlier(String id, String pointer, Market market, Underlying asset) {
        StoredFit fit = cache.find(id, pointer);
        if (!fit.asset().equals(asset.name()) || !Objects.equals(fit.valuationDate(), market.valuationDate())) {
            throw new UnsupportedCombination(
                    pointer,
                    "was fitted to " + describe(fit.asset(), fit.valuationDate()) + ", and this is "
                            + describe(asset.name(), market.valuationDate())
                            + "; calibrate again, or send the fitted parameters as the model");
        }
        return fit;
    }

    private static String describe(String asset, @Nullable LocalDate date) {
        return asset + (date == null ? " with no valuation date" : " on " + date);
    }
}
