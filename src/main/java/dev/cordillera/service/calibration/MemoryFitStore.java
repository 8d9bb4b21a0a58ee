package dev.cordillera.service.calibration;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordillera.calibration.Fit;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.service.CordilleraProperties;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Fits in this process's memory, bounded by their size. */
@Component
class MemoryFitStore implements FitStore {
    /** Rough heap sizes, by which the cache weighs its entries. */
    private static final int BYTES_PER_FIT = 2_000;

    private static final int BYTES_PER_QUOTE = 300;

    private final Cache<String, StoredFit> fits;

    MemoryFitStore(CordilleraProperties properties) {
        fits = Caffeine.newBuilder()
                .maximumWeight(properties.cache().size().toBytes())
                .weigher((String id, StoredFit stored) ->
                        bytes(stored.calibration().fit()))
                .executor(Runnable::run)
                .build();
    }

    private static int bytes(Fit fit) {
        return BYTES_PER_FIT
                + BYTES_PER_QUOTE * (fit.quotes().size() + fit.excluded().size());
    }

    @Override
    public Optional<StoredFit> find(String id) {
        return Optional.ofNullable(fits.getIfPresent(id));
    }

    @Override
    public void save(StoredFit fit) {
        fits.put(fit.id(), fit);
    }
}
