package dev.cordillera.service.job;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.storage.Database;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The chunks that are still to run: a row of job_chunk for each, and a task of the scheduler that points to it. */
@Component
class ChunkQueue {
    private static final String SEPARATOR = "/";

    private final SchedulerClient scheduler;
    private final String taskName;
    private volatile Runnable wakeWorkers = () -> {};

    ChunkQueue(Database database, CordilleraProperties properties) {
        scheduler = SchedulerClient.Builder.create(database.dataSource())
                .jdbcCustomization(dialect())
                .build();
        taskName = JobEngine.of(properties).taskName();
    }

    /** Standard SQL, which both databases take. Unlike the scheduler's own choice, it needs no connection at the start. */
    static JdbcCustomization dialect() {
        return new DefaultJdbcCustomization(false);
    }

    static String jobOf(TaskInstanceId task) {
        return StringUtils.substringBefore(task.getId(), SEPARATOR);
    }

    static int firstTradeOf(TaskInstanceId task) {
        return Integer.parseInt(StringUtils.substringAfter(task.getId(), SEPARATOR));
    }

    /** Runs the action whenever this replica has added a chunk, so that its own workers need not wait for their next poll. */
    void onAdded(Runnable action) {
        wakeWorkers = action;
    }

    /** Puts a chunk at the back of the queue, when the transaction commits. */
    void add(JdbcClient transaction, Chunk chunk) {
        transaction
                .sql("insert into job_chunk (job_id, first_trade, end_trade, tries) values (?, ?, ?, ?)")
                .params(chunk.job(), chunk.first(), chunk.end(), chunk.tries())
                .update();
        try {
            scheduler.scheduleBatch(
                    List.of(new TaskInstance<Void>(taskName, chunk.job() + SEPARATOR + chunk.first())), Instant.now());
        } catch (RuntimeException e) {
            throw new DataAccessResourceFailureException("the scheduler could not store a task", e);
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                wakeWorkers.run();
            }
        });
    }

    /** Takes a job's tasks out of the queue. A worker removes the one that it holds itself, unless {@code heldToo}. */
    static void removeTasks(JdbcClient sql, String job, boolean heldToo) {
        sql.sql("delete from scheduled_tasks where task_instance like ?" + (heldToo ? "" : " and not picked"))
                .param(job + SEPARATOR + "%")
                .update();
    }

    /** Whether a chunk of this engine has been queued, or held by a living worker, since then. */
    static boolean isActiveSince(JdbcClient sql, JobEngine engine, OffsetDateTime since) {
        return sql.sql(
                                "select count(*) from scheduled_tasks where task_name = ? and (last_heartbeat > ? or execution_time > ?)")
                        .params(engine.taskName(), since, since)
                        .query(Integer.class)
                        .single()
                > 0;
    }

    static QueueState state(JdbcClient sql) {
        return sql.sql("""
                        select count(*) filter (where picked), count(*) filter (where not picked), min(execution_time) filter (where not picked)
                        from scheduled_tasks where task_name like 'chunk %'""")
                .query((row, number) ->
                        new QueueState(row.getInt(1), row.getInt(2), row.getObject(3, OffsetDateTime.class)))
                .single();
    }

    /** The chunks of all engines that workers hold, those that wait, and since when the first of those has. */
    record QueueState(int running, int waiting, @Nullable OffsetDateTime waitingSince) {}
}
