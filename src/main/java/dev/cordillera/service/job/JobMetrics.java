package dev.cordillera.service.job;

import dev.cordillera.service.storage.Database;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.stereotype.Component;

/** The meters and log lines of jobs. The gauges are of the whole database, so every replica reports the same, or NaN if it cannot tell. */
@Component
class JobMetrics {
    private static final Logger LOG = LoggerFactory.getLogger(JobMetrics.class);

    private final MeterProvider<Counter> ended;
    private final Counter retried;
    private final Counter abandoned;
    private final Timer chunks;

    private volatile @Nullable Backlog backlog;

    private record Backlog(List<UnfinishedJob> jobs, ChunkQueue.QueueState queue) {
        double waitingChunks() {
            return Math.max(
                    queue.waiting(),
                    jobs.stream().mapToDouble(UnfinishedJob::chunksLeft).sum() - queue.running());
        }

        double oldestJobSeconds() {
            return jobs.stream()
                    .mapToDouble(job -> secondsSince(job.submittedAt()))
                    .max()
                    .orElse(0);
        }
    }

    JobMetrics(MeterRegistry registry) {
        ended = Counter.builder("jobs.ended")
                .description("Jobs that this replica ended, by status")
                .withRegistry(registry);
        // Prometheus sees no increase in a series that begins at 1.
        Stream.of(JobStatus.DONE, JobStatus.FAILED, JobStatus.CANCELLED).forEach(this::endedWith);
        retried = Counter.builder("jobs.chunks.retried")
                .description("Chunks started again after their worker was lost")
                .register(registry);
        abandoned = Counter.builder("jobs.trades.abandoned")
                .description("Trades given up because they kept killing their worker")
                .register(registry);
        chunks = Timer.builder("jobs.chunk.duration")
                .description("Time to price one chunk")
                .register(registry);
        gauge(
                registry,
                "jobs.unfinished",
                "Jobs that are queued or running",
                now -> now.jobs().size());
        gauge(
                registry,
                "jobs.oldest.age.seconds",
                "Time since the oldest unfinished job was submitted",
                Backlog::oldestJobSeconds);
        gauge(
                registry,
                "jobs.chunks.waiting",
                "Chunks still to start, estimated from each job's trades so far",
                Backlog::waitingChunks);
        gauge(
                registry,
                "jobs.chunks.running",
                "Chunks that workers hold",
                now -> now.queue().running());
        gauge(
                registry,
                "jobs.chunks.oldest.wait.seconds",
                "Time that the first chunk in the queue has waited for a worker",
                now -> secondsSince(now.queue().waitingSince()));
    }

    private void gauge(MeterRegistry registry, String name, String description, ToDoubleFunction<Backlog> value) {
        Gauge.builder(name, () -> {
                    Backlog now = backlog;
                    return now == null ? Double.NaN : value.applyAsDouble(now);
                })
                .description(description)
                .register(registry);
    }

    private static double secondsSince(@Nullable OffsetDateTime time) {
        return time == null
                ? 0
                : Math.max(0, Duration.between(time, Database.now()).toMillis() / 1e3);
    }

    void backlog(List<UnfinishedJob> jobs, ChunkQueue.QueueState queue) {
        backlog = new Backlog(jobs, queue);
    }

    void backlogUnknown() {
        backlog = null;
    }

    /** On all replicas, as last seen. */
    int runningChunks() {
        Backlog now = backlog;
        return now == null ? 0 : now.queue().running();
    }

    void priced(long nanos) {
        chunks.record(nanos, TimeUnit.NANOSECONDS);
    }

    void retried(Chunk chunk) {
        retried.increment();
        LOG.warn(
                "Trades {} up to {} start again; workers lost on them so far: {}",
                chunk.first(),
                chunk.end(),
                chunk.tries());
    }

    void abandoned(Chunk chunk) {
        abandoned.increment();
        LOG.error("Trade {} is given up, since {} workers were lost on it", chunk.first(), chunk.tries());
    }

    void ended(String job, JobStatus status) {
        endedWith(status).increment();
        try (MDC.MDCCloseable unused = MDC.putCloseable("jobId", job)) {
            LOG.info("A job ended as {}", status);
        }
    }

    private Counter endedWith(JobStatus status) {
        return ended.withTag("status", status.name().toLowerCase(Locale.ROOT));
    }
}
