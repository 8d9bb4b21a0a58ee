package dev.cordillera.service;

import dev.cordillera.facade.TradeAnswer;
import dev.cordillera.model.AssetModel;
import dev.cordillera.portfolio.PortfolioResult;
import dev.cordillera.portfolio.forecast.VarianceForecast;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The service's own meters. Every label comes from a closed list, never from a caller's text. */
@Component
public class ServiceMetrics {
    /** 1, 2.5 and 5 in each decade, from 50 microseconds to 100 seconds. */
    private static final Duration[] BUCKETS = LongStream.iterate(10_000, decade -> 10 * decade)
            .limit(8)
            .flatMap(decade -> LongStream.of(decade, decade * 5 / 2, decade * 5))
            .filter(nanos -> nanos >= 50_000 && nanos <= 100_000_000_000L)
            .mapToObj(Duration::ofNanos)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Counter requeued;
    private final MeterProvider<Timer> prices;
    private final MeterProvider<Timer> fits;
    private final MeterProvider<Timer> portfolios;
    private final MeterProvider<Counter> failures;
    private final Counter paths;
    private final Counter hits;
    private final Counter misses;

    public ServiceMetrics(MeterRegistry registry) {
        this.registry = registry;
        requeued = Counter.builder("pricing.requeued")
                .description("Computations that outgrew their lane, and queued to start again in a slower one")
                .register(registry);
        prices = Timer.builder("pricing.duration")
                .description("Time to price one trade, with its analytics, Greeks and ladder but without any fit")
                .serviceLevelObjectives(BUCKETS)
                .withRegistry(registry);
        fits = Timer.builder("calibration.duration")
                .description("Time to fit one model")
                .serviceLevelObjectives(BUCKETS)
                .withRegistry(registry);
        portfolios = Timer.builder("portfolio.duration")
                .description("Time to forecast and optimise one portfolio, without its strikes")
                .serviceLevelObjectives(BUCKETS)
                .withRegistry(registry);
        failures = Counter.builder("pricing.failures")
                .description("Problems answered, by code")
                .withRegistry(registry);
        // The alerts read these, and Prometheus sees no increase in a series that begins at 1.
        Stream.of("internal_server_error", "service_unavailable", "overloaded", "deadline_exceeded")
                .forEach(code -> failures.withTag("code", code));
        paths = Counter.builder("pricing.paths")
                .description("Monte Carlo paths simulated for base prices")
                .register(registry);
        MeterProvider<Counter> lookups = Counter.builder("calibration.cache.requests")
                .description("Look-ups of a fit, by whether it was already there or under way")
                .withRegistry(registry);
        hits = lookups.withTag("result", "hit");
        misses = lookups.withTag("result", "miss");
    }

    void priced(TradeAnswer answer, long nanos) {
        prices.withTags(
                        "product", label(answer.product()),
                        "model", label(answer.result().model().type()),
                        "method", label(answer.result().method().type()))
                .record(nanos, TimeUnit.NANOSECONDS);
        paths.increment((double) answer.paths());
    }

    void allocated(PortfolioResult result, long nanos) {
        VarianceForecast forecast = result.forecast();
        String scenarios =
                forecast == null ? "cash_flows" : forecast.dependence().name();
        portfolios.withTag("scenarios", label(scenarios)).record(nanos, TimeUnit.NANOSECONDS);
    }

    /** A recorder of the waits for a lane, in nanoseconds. */
    LongConsumer queueWaits(String lane) {
        Timer waits = Timer.builder("pricing.queue.wait")
                .description("Time spent waiting for a slot to compute in")
                .tag("lane", lane)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
        return nanos -> waits.record(nanos, TimeUnit.NANOSECONDS);
    }

    void watch(ComputeLane lane) {
        Gauge.builder("pricing.queue.depth", lane, ComputeLane::waiting)
                .description("Computations waiting for a slot")
                .tag("lane", lane.name())
                .register(registry);
        Gauge.builder("pricing.running", lane, ComputeLane::running)
                .description("Computations holding a slot")
                .tag("lane", lane.name())
                .register(registry);
    }

    void watchPausedBatches(MemoryBudget budget) {
        Gauge.builder("pricing.paused.batch.memory", budget, MemoryBudget::bytes)
                .description("Bytes held by batches that have given up their slot while they wait for their readers")
                .baseUnit("bytes")
                .register(registry);
    }

    void requeued() {
        requeued.increment();
    }

    public void fitted(AssetModel model, long nanos) {
        fits.withTag("model", label(model.type())).record(nanos, TimeUnit.NANOSECONDS);
    }

    public void lookedUp(boolean found) {
        (found ? hits : misses).increment();
    }

    public void failed(String code) {
        failures.withTag("code", label(code)).increment();
    }

    private static String label(String type) {
        return type.toLowerCase(Locale.ROOT);
    }
}
