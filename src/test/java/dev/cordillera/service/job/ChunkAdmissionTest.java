package dev.cordillera.service.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkAdmissionTest {
    private static final long LARGE = Runtime.getRuntime().maxMemory() / 4;

    private final ChunkAdmission admission = new ChunkAdmission();
    private final CompletableFuture<Boolean> firstMayEnd = new CompletableFuture<>();
    private final Set<String> started = ConcurrentHashMap.newKeySet();

    @Test
    void aSecondLargeMarketWaitsButSmallOnesAndTheSameJobDoNot() {
        Object job = new Object();
        Thread first = start("first", job, LARGE, false, firstMayEnd::join);
        await().until(() -> started.contains("first"));

        assertThat(admission.run(job, LARGE, false, () -> true)).isTrue();
        assertThat(admission.run(new Object(), 1 << 20, false, () -> true)).isTrue();
        assertWaitsFor(first, start("second", new Object(), LARGE, false, () -> true));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChunkUnderSuspicionHasNoCompany(boolean suspectIsFirst) {
        Thread first = start("first", new Object(), 0, suspectIsFirst, firstMayEnd::join);
        await().until(() -> started.contains("first"));

        assertWaitsFor(first, start("second", new Object(), 0, !suspectIsFirst, () -> true));
    }

    private void assertWaitsFor(Thread first, Thread second) {
        await().until(() -> Set.of(Thread.State.WAITING, Thread.State.TIMED_WAITING, Thread.State.TERMINATED)
                .contains(second.getState()));
        assertThat(started).containsExactly("first");
        firstMayEnd.complete(true);
        await().until(() -> !first.isAlive() && started.contains("second"));
    }

    private Thread start(String name, Object job, long heapBytes, boolean alone, BooleanSupplier work) {
        Thread thread =
                new Thread(() -> admission.run(job, heapBytes, alone, () -> started.add(name) && work.getAsBoolean()));
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
