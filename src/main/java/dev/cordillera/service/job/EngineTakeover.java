package dev.cordillera.service.job;

import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.storage.Database;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Takes over a job whose engine has no replica left, as after an upgrade. No job mixes the numbers of two engines, so it starts again
 * from its first trade. If its caller already holds some of the old results, it fails instead.
 */
@Component
class EngineTakeover {
    private static final Logger LOG = LoggerFactory.getLogger(EngineTakeover.class);

    /** In multiples of the time after which a worker is taken for dead: enough for a lone replica to be restarted. */
    private static final int PATIENCE = 3;

    private final Database database;
    private final ChunkQueue queue;
    private final JobEndings endings;
    private final JobEngine engine;
    private final Duration silence;

    /** An outage silences every engine, so only the time since then counts. */
    private volatile OffsetDateTime lastDatabaseChange = Database.now();

    EngineTakeover(Database database, ChunkQueue queue, JobEndings endings, CordilleraProperties properties) {
        this.database = database;
        this.queue = queue;
        this.endings = endings;
        this.engine = JobEngine.of(properties);
        this.silence = properties
                .jobs()
                .heartbeat()
                .multipliedBy(JobScheduler.MISSED_HEARTBEATS)
                .multipliedBy(PATIENCE);
        database.onChange(up -> lastDatabaseChange = Database.now());
    }

    void consider(UnfinishedJob job) {
        OffsetDateTime since = Database.now().minus(silence);
        if (job.formatVersion() <= JobFormat.VERSION
                && lastDatabaseChange.isBefore(since)
                && !database.query(sql -> ChunkQueue.isActiveSince(sql, job.engine(), since))) {
            database.transaction(sql -> takeOver(sql, job));
        }
    }

    private boolean takeOver(JdbcClient sql, UnfinishedJob job) {
        String id = job.id();
        Optional<Boolean> resultsRead = sql.sql(
                        "select results_read from job where id = ? and ended_at is null and engine_version = ? and work_limit = ? for update")
                .params(id, job.engine().version(), job.engine().workLimit())
                .query(Boolean.class)
                .optional();
        if (resultsRead.isEmpty()) {
            return false;
        }
        ChunkQueue.removeTasks(sql, id, true);
        if (resultsRead.get()) {
            return endings.end(
                    sql,
                    id,
                    JobStatus.FAILED,
                    new JobFailure(
                            "ENGINE_CHANGED",
                            "no replica is left with engine " + job.engine().version()
                                    + " and its work limit, and the results that were read cannot be continued by another; submit the job again"));
        }
        JobContent.removeResults(sql, id);
        sql.sql("delete from job_chunk where job_id = ?").param(id).update();
        sql.sql("""
                        update job set engine_version = ?, work_limit = ?, status = 'QUEUED', trades_done = 0, trades_abandoned = 0,
                            work_millis = 0, result_bytes = 0
                        where id = ?""").params(engine.version(), engine.workLimit(), id).update();
        queue.add(sql, new Chunk(id, 0, job.tradesTotal(), 0));
        LOG.atWarn().addKeyValue("jobId", id).log("A job starts again, since no replica is left of {}", job.engine());
        return true;
    }
}
