package dev.cordillera.service;

import dev.cordillera.failure.DeadlineExceeded;
import dev.cordillera.failure.Require;
import dev.cordillera.math.Execution;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Runs computations under a deadline, on all cores. A computation stays on its caller's thread, so a cheap one pays for
 * no hand-over; the pool only lends spare threads, and nothing ever waits for one.
 */
@Component
public class Compute implements AutoCloseable {
    private static final int WAITING_OFFERS = 1024;

    private final Duration deadline;
    private final int threads;
    private final ThreadPoolExecutor spareThreads;

    public Compute(CordilleraProperties properties) {
        deadline = properties.deadline();
        threads = properties.threads();
        CustomizableThreadFactory factory = new CustomizableThreadFactory("compute-");
        factory.setDaemon(true);
        int spare = Math.max(threads - 1, 1);
        spareThreads = new ThreadPoolExecutor(
                spare,
                spare,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(WAITING_OFFERS),
                factory,
                new ThreadPoolExecutor.DiscardOldestPolicy());
    }

    /** Runs one request's work. */
    public <T> T run(Function<Execution, T> work) {
        return work.apply(execution());
    }

    /** An execution whose deadline starts now, for work that belongs to no one request. */
    public Execution execution() {
        return execution(deadline);
    }

    Execution execution(Duration allowed) {
        long end = System.nanoTime() + allowed.toNanos();
        Runnable checkpoint = () -> {
            if (System.nanoTime() - end > 0) {
                throw new DeadlineExceeded("the computation was stopped at its deadline of "
                        + Require.text(allowed.toMillis() / 1e3)
                        + " s; ask for a wider tolerance or less work, or try again when the service is less busy");
            }
        };
        return new Execution(checkpoint, spareThreads, threads);
    }

    @Override
    public void close() {
        spareThreads.shutdownNow();
    }
}
