package dev.cordillera.service.job;

import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.storage.Database;
import dev.cordillera.service.storage.StorageUnavailable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Looks at the unfinished jobs every few seconds: for the gauges, to stop the trades of a job that was cancelled on any replica, and to
 * find jobs that have lost their engine. It has a thread of its own, since the scheduler's may all be busy with long trades.
 */
@Component
class JobMonitor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(JobMonitor.class);

    private static final int INTERVAL_SECONDS = 2;

    private final Database database;
    private final OpenJobs openJobs;
    private final EngineTakeover takeover;
    private final JobMetrics metrics;
    private final JobEngine engine;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(BasicThreadFactory.builder()
                    .namingPattern("job-monitor")
                    .daemon(true)
                    .build());

    JobMonitor(
            Database database,
            OpenJobs openJobs,
            EngineTakeover takeover,
            JobMetrics metrics,
            CordilleraProperties properties) {
        this.database = database;
        this.openJobs = openJobs;
        this.takeover = takeover;
        this.metrics = metrics;
        this.engine = JobEngine.of(properties);
    }

    @EventListener(ApplicationStartedEvent.class)
    void start() {
        Future<?> unused = timer.scheduleWithFixedDelay(this::look, 0, INTERVAL_SECONDS, TimeUnit.SECONDS);
    }

    private void look() {
        try {
            // Taken first, so that a job submitted after the query is not taken for ended.
            Set<String> ended = openJobs.ids();
            List<UnfinishedJob> unfinished = database.query(UnfinishedJob::all);
            metrics.backlog(unfinished, database.query(ChunkQueue::state));
            unfinished.stream().filter(job -> job.engine().equals(engine)).forEach(job -> ended.remove(job.id()));
            ended.forEach(openJobs::close);
            unfinished.stream().filter(job -> !job.engine().equals(engine)).forEach(takeover::consider);
        } catch (StorageUnavailable outage) {
            metrics.backlogUnknown();
        } catch (RuntimeException e) {
            LOG.error("The jobs could not be looked at", e);
        }
    }

    @Override
    public void close() {
        timer.shutdown();
    }
}
