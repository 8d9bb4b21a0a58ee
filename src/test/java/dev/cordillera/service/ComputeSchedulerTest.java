package dev.cordillera.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.math.Execution;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** One slot in the long lane, and one place in its queue. */
@Timeout(60)
class ComputeSchedulerTest {
    private final SimpleMeterRegistry meters = new SimpleMeterRegistry();
    private final ExecutorService callers = Executors.newCachedThreadPool();
    private final Semaphore mayEnd = new Semaphore(0);
    private ComputeScheduler compute;

    @AfterEach
    void stop() {
        mayEnd.release(1000);
        callers.shutdownNow();
        compute.close();
    }

    @Test
    void heavyWorkQueuesAndThenIsRefusedWhileCheapWorkPasses() throws Exception {
        start(Map.of());
        Future<String> running = holdTheSlot();
        Future<String> queued = callers.submit(() -> heavy(() -> "second"));
        awaitGauge("pricing.queue.depth", 1);

        assertThatThrownBy(() -> heavy(() -> "third"))
                .isInstanceOf(Overloaded.class)
                .hasMessageContaining("is full");
        assertThat(compute.<String>run(Caller.INTERNAL, execution -> "cheap")).isEqualTo("cheap");
        mayEnd.release();
        assertThat(List.of(running.get(), queued.get())).containsExactly("first", "second");
        assertThat(meters.get("pricing.running").gauges()).allMatch(gauge -> gauge.value() == 0);
    }

    @Test
    void workThatGivesNoEstimateIsMovedByTheTimeItUses() {
        start(Map.of("queue.max-wait", "1ms"));
        Future<String> running = holdTheSlot();

        assertThatThrownBy(() -> compute.run(Caller.INTERNAL, ComputeSchedulerTest::spin))
                .isInstanceOf(Overloaded.class)
                .hasMessageContaining("queue for long");
        assertThat(running).isNotDone();
        assertThat(meters.counter("pricing.requeued").count()).isEqualTo(1);
    }

    @Test
    void theDeadlineStopsEveryThreadOfTheWork() {
        start(Map.of("threads", "3", "deadline", "100ms"));
        AtomicInteger spinning = new AtomicInteger();

        assertThatThrownBy(() -> compute.run(Caller.INTERNAL, execution -> {
                    execution.forEach(3, task -> {
                        spinning.incrementAndGet();
                        try {
                            spin(execution);
                        } finally {
                            spinning.decrementAndGet();
                        }
                    });
                    return "ended";
                }))
                .isInstanceOf(DeadlineExceeded.class);
        assertThat(spinning).hasValue(0);
    }

    @Test
    void aBatchAnswersInOrderAndKeepsWithinItsWindow() {
        start(Map.of("threads", "2"));
        AtomicInteger started = new AtomicInteger();
        List<Integer> results = new ArrayList<>();

        batch(
                1000,
                (index, execution) -> {
                    started.incrementAndGet();
                    return index;
                },
                result -> {
                    if (results.isEmpty()) {
                        await().until(() -> started.get() >= 64);
                    }
                    assertThat(started.get() - results.size()).isLessThanOrEqualTo(64);
                    results.add(result);
                });
        assertThat(results).hasSize(1000).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aBatchOfLargeResultsPausesAfterOneForEachThread() {
        start(Map.of("threads", "2"));
        AtomicInteger started = new AtomicInteger();
        List<Integer> startedWhenPaused = new ArrayList<>();

        compute.runBatch(batch -> {
            batch.run(50, (index, execution) -> started.incrementAndGet(), result -> 10 << 20, result -> {
                if (startedWhenPaused.isEmpty()) {
                    await().until(() ->
                            meters.get("pricing.paused.batch.memory").gauge().value() > 0);
                    startedWhenPaused.add(started.get());
                }
            });
            return 0;
        });
        assertThat(startedWhenPaused.get(0)).isBetween(1, 2);
        assertThat(started).hasValue(50);
    }

    @Test
    void eachTaskOfABatchHasADeadlineOfItsOwn() {
        start(Map.of("deadline", "300ms"));
        List<String> results = new ArrayList<>();

        batch(
                2,
                (index, execution) -> {
                    try {
                        execution.checkpoint();
                        return index == 0 ? spin(execution) : "priced";
                    } catch (DeadlineExceeded e) {
                        return "late";
                    }
                },
                results::add);
        assertThat(results).containsExactly("late", "priced");
    }

    @Test
    void aSingleRequestGoesBeforeABatchThatWaitedLonger() throws Exception {
        start(Map.of());
        List<String> order = new CopyOnWriteArrayList<>();
        Future<String> running = holdTheSlot();
        Future<?> batch = callers.submit(() -> batch(1, (index, execution) -> order.add("batch"), added -> {}));
        awaitGauge("pricing.queue.depth", 1);
        Future<Boolean> single = callers.submit(() -> heavy(() -> order.add("single")));
        awaitGauge("pricing.queue.depth", 2);

        mayEnd.release();
        running.get();
        single.get();
        batch.get();
        assertThat(order).containsExactly("single", "batch");
    }

    @Test
    void aBatchStopsWhenItsCallerLeaves() {
        start(Map.of());
        AtomicInteger started = new AtomicInteger();
        BatchExecutor.Sink<String> gone = new BatchExecutor.Sink<>() {
            @Override
            public void accept(String result) {
                throw new AssertionError("no task ends");
            }

            @Override
            public void idle() {
                throw new UncheckedIOException(new IOException("broken pipe"));
            }
        };

        assertThatThrownBy(() -> batch(100, (index, execution) -> started.incrementAndGet() + spin(execution), gone))
                .isInstanceOf(UncheckedIOException.class);
        awaitGauge("pricing.running", 0);
        assertThat(started).hasValue(1);
    }

    private void start(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(Map.of("c.threads", "1", "c.queue.size", "1"));
        settings.forEach((name, value) -> all.put("c." + name, value));
        compute = new ComputeScheduler(
                new Binder(new MapConfigurationPropertySource(all)).bindOrCreate("c", CordilleraProperties.class),
                new ServiceMetrics(meters));
    }

    private Future<String> holdTheSlot() {
        Future<String> running = callers.submit(() -> heavy(() -> {
            mayEnd.acquireUninterruptibly();
            return "first";
        }));
        awaitGauge("pricing.running", 1);
        return running;
    }

    private <T> T heavy(Supplier<T> work) {
        return compute.run(Caller.INTERNAL, execution -> {
            execution.expect(10);
            return work.get();
        });
    }

    private <R> void batch(int tasks, BatchExecutor.Task<R> task, BatchExecutor.Sink<R> sink) {
        compute.runBatch(batch -> {
            batch.run(tasks, task, result -> 0, sink);
            return tasks;
        });
    }

    private void awaitGauge(String name, int value) {
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> meters.get(name).tag("lane", "long").gauge().value() == value);
    }

    private static String spin(Execution execution) {
        while (true) {
            execution.checkpoint();
        }
    }
}
