package dev.cordillera.service.calibration;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.Failure;
import dev.cordillera.math.Execution;
import dev.cordillera.service.Compute;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.Metrics;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Makes each fit once, however many ask for it at the same time, and keeps no failure.
 *
 * <p>Fits run on threads of their own and under deadlines of their own. So a caller that gives up does not stop a fit
 * that others want, and a fit never needs a thread that is waiting for it.
 */
@Component
class FitCache implements AutoCloseable {
    private static final long CHECKPOINT_MILLIS = 20;

    private final FitStore store;
    private final Compute compute;
    private final Metrics metrics;
    private final ExecutorService fitters;
    private final Map<String, CompletableFuture<StoredFit>> underWay = new ConcurrentHashMap<>();

    /** A fit, and whether someone else had already asked for it. */
    record Lookup(StoredFit fit, boolean cached) {}

    FitCache(FitStore store, Compute compute, Metrics metrics, CordilleraProperties properties) {
        this.store = store;
        this.compute = compute;
        this.metrics = metrics;
        CustomizableThreadFactory factory = new CustomizableThreadFactory("fit-");
        factory.setDaemon(true);
        fitters = Executors.newFixedThreadPool(properties.threads(), factory);
    }

    /** Refuses at {@code pointer} if the fit is not there. */
    StoredFit find(String id, String pointer) {
        Optional<StoredFit> fit = store.find(id);
        metrics.lookedUp(fit.isPresent());
        return fit.orElseThrow(() -> new CalibrationNotFound(pointer));
    }

    void renew(StoredFit fit) {
        store.renew(fit);
    }

    Lookup get(String id, Function<Execution, StoredFit> work, Execution caller) {
        Optional<StoredFit> stored = store.find(id);
        if (stored.isPresent()) {
            metrics.lookedUp(true);
            return new Lookup(stored.get(), true);
        }
        // Waiting uses no CPU, so only this moves the caller out of the way of cheap work.
        caller.expect(Double.POSITIVE_INFINITY);
        CompletableFuture<StoredFit> mine = new CompletableFuture<>();
        CompletableFuture<StoredFit> shared = underWay.putIfAbsent(id, mine);
        metrics.lookedUp(shared != null);
        if (shared != null) {
            return new Lookup(await(shared, caller), true);
        }
        // Its deadline starts now, so fits whose callers have left cannot pile up.
        Execution own = compute.execution();
        fitters.execute(() -> run(id, () -> work.apply(own), mine));
        return new Lookup(await(mine, caller), false);
    }

    private void run(String id, Supplier<StoredFit> work, CompletableFuture<StoredFit> result) {
        try {
            // Another fit of this id may have ended since the caller looked.
            StoredFit fit = store.find(id).orElseGet(() -> fitAndSave(work));
            underWay.remove(id, result);
            result.complete(fit);
        } catch (RuntimeException | Error e) {
            underWay.remove(id, result);
            result.completeExceptionally(e);
        }
    }

    private StoredFit fitAndSave(Supplier<StoredFit> work) {
        long start = System.nanoTime();
        StoredFit fit = work.get();
        metrics.fitted(fit.calibration().model(), System.nanoTime() - start);
        store.save(fit);
        return fit;
    }

    private static StoredFit await(CompletableFuture<StoredFit> fit, Execution caller) {
        while (true) {
            try {
                return fit.get(CHECKPOINT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                caller.checkpoint();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof Failure failure ? failure : new IllegalStateException("a fit broke", e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new DeadlineExceeded("the request was stopped while it waited for a fit; send it again");
            }
        }
    }

    @Override
    public void close() {
        fitters.shutdownNow();
    }
}
