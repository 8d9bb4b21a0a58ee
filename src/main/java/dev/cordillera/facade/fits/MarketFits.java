package dev.cordillera.facade.fits;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordillera.calibration.QuoteSensitivity;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.math.Execution;
import dev.cordillera.model.SingleAssetSpec;
import java.util.List;
import java.util.function.Supplier;

/**
 * The fits that the trades on one market have used. Each is looked up, or found impossible, once for a whole batch,
 * without hashing its quotes again; so are its slopes to the quotes.
 */
public final class MarketFits {
    /** Entries in each of the two caches. */
    private static final int MOST_ENTRIES = 256;

    private record FitReference(String asset, SingleAssetSpec model, String pointer) {}

    private record SlopesReference(String fitId, List<QuoteBucketing> bucketings) {}

    /** Softly held, since a small book can name large fits that the cache has since evicted. */
    private final Cache<FitReference, Supplier<StoredFit>> fits = Caffeine.newBuilder()
            .maximumSize(MOST_ENTRIES)
            .softValues()
            .executor(Runnable::run)
            .build();

    private final Cache<SlopesReference, List<QuoteSensitivity.BucketSensitivity>> slopes = Caffeine.newBuilder()
            .softValues()
            .maximumSize(MOST_ENTRIES)
            .executor(Runnable::run)
            .build();

    public StoredFit fit(String asset, SingleAssetSpec model, String pointer, Supplier<StoredFit> lookUp) {
        FitReference key = new FitReference(asset, model, pointer);
        Supplier<StoredFit> outcome = fits.getIfPresent(key);
        if (outcome == null) {
            outcome = outcome(lookUp);
            fits.put(key, outcome);
        }
        return outcome.get();
    }

    /** A refusal that another try would repeat is kept. A missed deadline or a full queue is not. */
    static <T> Supplier<T> outcome(Supplier<T> lookUp) {
        try {
            T fit = lookUp.get();
            return () -> fit;
        } catch (Failure failure) {
            if (!failure.repeatable()) {
                throw failure;
            }
            return () -> {
                throw failure;
            };
        }
    }

    List<QuoteSensitivity.BucketSensitivity> slopes(
            StoredFit fit, List<QuoteBucketing> bucketings, Execution execution) {
        SlopesReference key = new SlopesReference(fit.id(), bucketings);
        List<QuoteSensitivity.BucketSensitivity> known = slopes.getIfPresent(key);
        if (known == null) {
            known = fit.inputs().slopes(fit.calibration().model(), bucketings, execution);
            slopes.put(key, known);
        }
        return known;
    }
}
