package dev.cordillera.service.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.storage.Database;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import org.slf4j.MDC;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Runs db-scheduler, which hands chunks to this replica's threads, beats for those that it holds, and revives those of dead replicas. */
@Component
@Lazy(false)
class JobScheduler {
    /** The least that db-scheduler allows. A false alarm costs one chunk of work. */
    static final int MISSED_HEARTBEATS = 4;

    /** How soon an idle replica sees a chunk that another has queued. */
    private static final Duration POLL_INTERVAL = Duration.ofMillis(250);

    /** After a fault in the worker itself, such as a stack overflow. */
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    /** Chunks stop at their next checkpoint. One that has not by then is revived like a dead worker's. */
    private static final Duration STOP_WAIT = Duration.ofSeconds(5);

    private static final Duration PURGE_INTERVAL = Duration.ofMinutes(1);

    /** Tasks of an unknown name are another engine's, and only {@link EngineTakeover} may remove them. */
    private static final Duration NEVER = ChronoUnit.CENTURIES.getDuration();

    private final ChunkWorker worker;
    private final Scheduler scheduler;
    private boolean stopped;

    JobScheduler(
            Database database,
            ChunkQueue queue,
            ChunkWorker worker,
            ExpiredContent expired,
            CordilleraProperties properties) {
        this.worker = worker;
        Task<Void> chunk = Tasks.custom(JobEngine.of(properties).taskName(), Void.class)
                .onFailureReschedule(FixedDelay.of(RETRY_DELAY))
                .onDeadExecutionRevive()
                .execute((task, context) -> run(task));
        scheduler = Scheduler.create(database.dataSource(), chunk)
                .startTasks(Tasks.recurring("purge", FixedDelay.of(PURGE_INTERVAL))
                        .execute((task, context) -> expired.purge()))
                .jdbcCustomization(ChunkQueue.dialect())
                // The default looks the host up in the DNS, which can take seconds.
                .schedulerName(
                        new SchedulerName.Fixed(Objects.requireNonNullElse(System.getenv("HOSTNAME"), "cordillera")))
                .threads(properties.threads())
                .pollingInterval(POLL_INTERVAL)
                .heartbeatInterval(properties.jobs().heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .deleteUnresolvedAfter(NEVER)
                .shutdownMaxWait(STOP_WAIT)
                .addSchedulerListener(new PollWhenFree())
                .build();
        queue.onAdded(scheduler::triggerCheckForDueExecutions);
        database.onChange(this::follow);
    }

    private CompletionHandler<Void> run(TaskInstance<Void> task) {
        String job = ChunkQueue.jobOf(task);
        try (MDC.MDCCloseable unused = MDC.putCloseable("jobId", job)) {
            return worker.run(job, ChunkQueue.firstTradeOf(task))
                    ? new CompletionHandler.OnCompleteRemove<>()
                    : (completed, operations) -> operations.reschedule(completed, Instant.now());
        }
    }

    /** It starts once the tables exist, and polls no database that is down. */
    private synchronized void follow(boolean databaseUp) {
        if (!databaseUp) {
            scheduler.pause();
        } else if (scheduler.getSchedulerState().isStarted()) {
            scheduler.resume();
        } else if (!stopped) {
            scheduler.start();
        }
    }

    /** Before the server waits for open requests, so that other replicas get the chunks at once. */
    @EventListener(ContextClosedEvent.class)
    synchronized void stop() {
        if (!stopped) {
            stopped = true;
            worker.stop();
            scheduler.stop();
        }
    }

    /** A job has about one chunk in the queue, so the scheduler would take the queue for empty and sleep until its next poll. */
    private final class PollWhenFree extends AbstractSchedulerListener {
        @Override
        public void onExecutionComplete(ExecutionComplete completed) {
            scheduler.triggerCheckForDueExecutions();
        }

        @Override
        public void onCandidateEvent(CandidateEventType event) {
            if (event == CandidateEventType.ALREADY_PICKED) {
                scheduler.triggerCheckForDueExecutions();
            }
        }
    }
}
