package dev.cordillera.service.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.cordillera.facade.fits.FitInputs;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.Market;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.service.ComputeScheduler;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.ServiceMetrics;
import dev.cordillera.support.Pricing;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

@Timeout(60)
class FitCacheTest {
    private static final FitInputs INPUTS = inputs();
    private static final Execution IMPATIENT = new Execution(
            () -> {
                throw new DeadlineExceeded("late");
            },
            Runnable::run,
            1);

    private final CordilleraProperties properties = new Binder(new MapConfigurationPropertySource(
                    Map.of("cordillera.threads", "4", "cordillera.cache.size", "20KB")))
            .bindOrCreate("cordillera", CordilleraProperties.class);
    private final SimpleMeterRegistry meters = new SimpleMeterRegistry();
    private final ComputeScheduler compute = new ComputeScheduler(properties, new ServiceMetrics(meters));
    private final MemoryFitStore store = new MemoryFitStore(properties);
    private final FitCache cache = new FitCache(store, store, compute, new ServiceMetrics(meters), properties);
    private final AtomicInteger fits = new AtomicInteger();
    private final Semaphore mayEnd = new Semaphore(0);

    @AfterEach
    void stop() {
        cache.close();
        compute.close();
    }

    @Test
    void everyComputeThreadMayWaitForOneFit() {
        Set<Thread> waiting = ConcurrentHashMap.newKeySet();
        Execution caller = new Execution(
                () -> {
                    if (waiting.add(Thread.currentThread()) && waiting.size() == 4) {
                        mayEnd.release();
                    }
                },
                Runnable::run,
                1);
        AtomicInteger uncached = new AtomicInteger();

        compute.execution()
                .forEach(
                        4,
                        task -> uncached.addAndGet(
                                cache.get("a", this::heldFit, caller).cached() ? 0 : 1));

        assertThat(fits).hasValue(1);
        assertThat(uncached).hasValue(1);
        assertThat(meters.counter("calibration.cache.requests", "result", "hit").count())
                .isEqualTo(3);
    }

    @Test
    void aCallerThatGivesUpDoesNotStopTheFit() {
        assertThatThrownBy(() -> cache.get("a", this::heldFit, IMPATIENT)).isInstanceOf(DeadlineExceeded.class);
        mayEnd.release();

        assertThat(cache.get("a", this::heldFit, Execution.SERIAL).cached()).isTrue();
        assertThat(fits).hasValue(1);
    }

    @Test
    void fitsWhoseCallersGaveUpDoNotQueueBehindBusyThreads() {
        for (String id : List.of("a", "b", "c", "d", "abandoned")) {
            assertThatThrownBy(() -> cache.get(id, this::heldFit, IMPATIENT)).isInstanceOf(DeadlineExceeded.class);
        }
        mayEnd.release(5);

        assertThat(cache.get("abandoned", this::heldFit, Execution.SERIAL).cached())
                .isFalse();
    }

    @Test
    void readersOfASharedFitDecodeItOnce() throws InterruptedException {
        FitStore shared = new FitStore() {
            @Override
            public Optional<StoredFit> find(String id) {
                if (store.find(id).isEmpty()) {
                    store.save(heldFit(Execution.SERIAL));
                }
                return store.find(id);
            }

            @Override
            public void save(StoredFit fit) {
                store.save(fit);
            }
        };
        try (FitCache replica = new FitCache(shared, store, compute, new ServiceMetrics(meters), properties)) {
            List<Thread> readers = Stream.generate(() -> new Thread(() -> replica.find("a", "")))
                    .limit(8)
                    .toList();
            readers.forEach(Thread::start);
            await().until(() -> readers.stream().noneMatch(reader -> reader.getState() == Thread.State.RUNNABLE));
            mayEnd.release(readers.size());
            for (Thread reader : readers) {
                reader.join();
            }
        }
        assertThat(fits).hasValue(1);
        assertThat(meters.counter("calibration.cache.requests", "result", "hit").count())
                .isEqualTo(8);
    }

    @Test
    void aFailureIsNotKept() {
        Function<Execution, StoredFit> failing = execution -> {
            throw new NoConvergence("", "no fit");
        };
        assertThatThrownBy(() -> cache.get("a", failing, Execution.SERIAL)).isInstanceOf(NoConvergence.class);

        assertThat(cache.get("a", execution -> INPUTS.fit("a", execution), Execution.SERIAL)
                        .cached())
                .isFalse();
    }

    @Test
    void theStoreKeepsToItsSize() {
        List<String> ids = IntStream.range(0, 50).mapToObj(Integer::toString).toList();
        ids.forEach(id -> store.save(INPUTS.fit(id, Execution.SERIAL)));

        assertThat(ids.stream().filter(id -> store.find(id).isPresent())).hasSizeBetween(1, 10);
    }

    private StoredFit heldFit(Execution execution) {
        fits.incrementAndGet();
        mayEnd.acquireUninterruptibly();
        execution.forEach(8, task -> execution.checkpoint());
        return INPUTS.fit("a", execution);
    }

    private static FitInputs inputs() {
        Market market = Pricing.read(
                "{rate:0,assets:[{name:'A',spot:100,quotes:[{expiryYears:1,strike:100,impliedVolatility:0.2}]}]}",
                Market.class);
        return FitInputs.of(market, market.assets().get(0), new FitToQuotes("BLACK_SCHOLES", null, null, null));
    }
}
