package dev.cordillera.service.calibration;

import dev.cordillera.facade.fits.CalibrationNotFound;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.Failure;
import dev.cordillera.math.Execution;
import dev.cordillera.service.ComputeScheduler;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.ServiceMetrics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Makes each fit once, however many ask for it at the same time, and keeps no failure.
 *
 * <p>Fits run on threads of their own and under deadlines of their own. So a caller that gives up does not stop a fit
 * that others want, and a fit never needs a thread that is waiting for it. A fit starts only when a thread is free and a
 * caller still wants it, so fits whose callers have left cannot pile up.
 */
@Component
class FitCache implements FitSource, AutoCloseable {
    /** How often a waiting caller checks its deadline and its connection. */
    private static final long CHECKPOINT_MILLIS = 20;

    private final FitStore store;
    private final MemoryFitStore memory;
    private final ComputeScheduler compute;
    private final ServiceMetrics metrics;
    private final ExecutorService fitters;
    private final Semaphore idleFitters;

    /**
     * Striped locks, one for each thread, that bound concurrent reads and renewals in the store. An id always takes the
     * same one.
     */
    private final List<Object> transferLocks;

    private final Map<String, CompletableFuture<StoredFit>> underWay = new ConcurrentHashMap<>();

    FitCache(
            FitStore store,
            MemoryFitStore memory,
            ComputeScheduler compute,
            ServiceMetrics metrics,
            CordilleraProperties properties) {
        this.store = store;
        this.memory = memory;
        this.compute = compute;
        this.metrics = metrics;
        CustomizableThreadFactory factory = new CustomizableThreadFactory("fit-");
        factory.setDaemon(true);
        fitters = Executors.newFixedThreadPool(properties.threads(), factory);
        idleFitters = new Semaphore(properties.threads());
        transferLocks = Stream.generate(Object::new).limit(properties.threads()).toList();
    }

    /** Refuses at {@code pointer} if the fit is not there. */
    @Override
    public StoredFit find(String id, String pointer) {
        Optional<StoredFit> fit = stored(id);
        metrics.lookedUp(fit.isPresent());
        return fit.orElseThrow(() -> new CalibrationNotFound(pointer));
    }

    void renew(StoredFit fit) {
        synchronized (transferLock(fit.id())) {
            store.renew(fit);
        }
    }

    /**
     * Decoding a shared fit takes several times its size, so few are decoded at once. Of many readers of one fit, the
     * first decodes it and the rest find it in memory.
     */
    private Optional<StoredFit> stored(String id) {
        return memory.find(id).or(() -> {
            synchronized (transferLock(id)) {
                return store.find(id);
            }
        });
    }

    private Object transferLock(String id) {
        return transferLocks.get(Math.floorMod(id.hashCode(), transferLocks.size()));
    }

    @Override
    public FitLookup get(String id, Function<Execution, StoredFit> work, Execution caller) {
        Optional<StoredFit> stored = stored(id);
        if (stored.isPresent()) {
            metrics.lookedUp(true);
            return new FitLookup(stored.get(), true);
        }
        // Lanes go by CPU time, which waiting does not use, so the caller moves to the long lane explicitly.
        caller.expect(Double.POSITIVE_INFINITY);
        CompletableFuture<StoredFit> mine = new CompletableFuture<>();
        CompletableFuture<StoredFit> shared = joinOrTakeFitter(id, mine, caller);
        metrics.lookedUp(shared != null);
        if (shared != null) {
            return new FitLookup(await(shared, caller), true);
        }
        Execution own = compute.execution();
        fitters.execute(() -> run(id, () -> work.apply(own), mine));
        return new FitLookup(await(mine, caller), false);
    }

    /** The fit that is under way for this id; or null, once a fitter has been taken and {@code mine} is under way. */
    private @Nullable CompletableFuture<StoredFit> joinOrTakeFitter(
            String id, CompletableFuture<StoredFit> mine, Execution caller) {
        CompletableFuture<StoredFit> shared = underWay.get(id);
        try {
            while (shared == null && !idleFitters.tryAcquire(CHECKPOINT_MILLIS, TimeUnit.MILLISECONDS)) {
                caller.checkpoint();
                shared = underWay.get(id);
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
        if (shared == null) {
            shared = underWay.putIfAbsent(id, mine);
            if (shared != null) {
                idleFitters.release();
            }
        }
        return shared;
    }

    private void run(String id, Supplier<StoredFit> work, CompletableFuture<StoredFit> result) {
        try {
            // Another fit of this id may have ended since the caller looked.
            StoredFit fit = stored(id).orElseGet(() -> fitAndSave(work));
            underWay.remove(id, result);
            result.complete(fit);
        } catch (RuntimeException | Error e) {
            underWay.remove(id, result);
            result.completeExceptionally(e);
        } finally {
            idleFitters.release();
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
                throw interrupted();
            }
        }
    }

    private static DeadlineExceeded interrupted() {
        Thread.currentThread().interrupt();
        return new DeadlineExceeded("the request was stopped while it waited for a fit; send it again");
    }

    @Override
    public void close() {
        fitters.shutdownNow();
    }
}
