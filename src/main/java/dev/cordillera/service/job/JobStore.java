package dev.cordillera.service.job;

import dev.cordillera.failure.Failure;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.JobProperties;
import dev.cordillera.service.Overloaded;
import dev.cordillera.service.storage.Database;
import dev.cordillera.service.storage.Owner;
import dev.cordillera.service.storage.StorageFull;
import dev.cordillera.service.storage.StorageUnavailable;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Jobs as their owners see them: submitted, followed, read and removed. To anyone else a job does not exist. */
@Component
public class JobStore {
    private static final Logger LOG = LoggerFactory.getLogger(JobStore.class);

    private static final Pattern ID = Pattern.compile("[-0-9a-f]{36}");
    private static final String KEPT = " from job where owner = ? and (expires_at is null or expires_at > ?)";

    /** A full queue frees a place only when a job ends. */
    private static final int RETRY_SECONDS = 30;

    private final Database database;
    private final ChunkQueue queue;
    private final JobContent content;
    private final JobEndings endings;
    private final JobProperties limits;
    private final JobEngine engine;

    JobStore(
            Database database,
            ChunkQueue queue,
            JobContent content,
            JobEndings endings,
            CordilleraProperties properties) {
        this.database = database;
        this.queue = queue;
        this.content = content;
        this.endings = endings;
        this.limits = properties.jobs();
        this.engine = JobEngine.of(properties);
    }

    /** Returns once the job is stored, or with the job that its key already names. */
    public Job submit(JobSubmission submission) {
        Optional<Job> earlier = database.query(sql -> earlierOrRoom(sql, submission, 0));
        if (earlier.isPresent()) {
            // The first submission may not have reached the disk yet.
            database.syncToDisk();
            return earlier.get();
        }
        JobSubmission.SharedInputs shared = submission.sharedInputs().get();
        long bytes = Stream.concat(
                        shared.documents().values().stream(),
                        submission.trades().stream().map(RowPage::content))
                .mapToLong(stored -> stored.length)
                .sum();
        return database.quotaTransaction(
                sql -> earlierOrRoom(sql, submission, bytes).orElseGet(() -> insert(sql, submission, shared, bytes)));
    }

    /** The job that the submission repeats. If it repeats none, refuses it unless there is room for so many more bytes. */
    private Optional<Job> earlierOrRoom(JdbcClient sql, JobSubmission submission, long bytes) {
        String owner = submission.owner().key();
        Optional<Job> earlier = Optional.ofNullable(submission.keyHash())
                .flatMap(key -> sql.sql("select *" + KEPT + " and idempotency_key = ?")
                        .params(owner, Database.now(), key)
                        .query((row, number) -> {
                            if (!row.getString("request_hash").equals(submission.requestHash())) {
                                throw new IdempotencyKeyReused(row.getString("id"));
                            }
                            return job(row, number);
                        })
                        .optional());
        if (earlier.isEmpty()) {
            sql.sql(
                            "select count(*) filter (where ended_at is null), count(*), coalesce(sum(input_bytes + result_bytes), 0)"
                                    + KEPT)
                    .params(owner, Database.now())
                    .query(row -> {
                        if (row.getInt(1) >= limits.maxUnfinished()) {
                            throw Overloaded.everywhere(
                                    "you have " + row.getInt(1) + " jobs queued or running, which is the limit of"
                                            + " cordillera.jobs.max-unfinished; cancel one, or send this one again when one has ended",
                                    RETRY_SECONDS);
                        }
                        StorageFull.requireRoom(
                                "jobs",
                                row.getLong(2) + 1,
                                limits.maxKept(),
                                row.getLong(3) + bytes,
                                limits.maxStorage());
                    });
        }
        return earlier;
    }

    private Job insert(JdbcClient sql, JobSubmission submission, JobSubmission.SharedInputs shared, long bytes) {
        Job job = new Job(
                UUID.randomUUID().toString(),
                JobStatus.QUEUED,
                0,
                submission.tradeCount(),
                engine.version(),
                Database.now(),
                null,
                null,
                null);
        String id = job.jobId();
        // A job that has expired keeps its row until it is purged, but not its key.
        sql.sql("update job set idempotency_key = null where owner = ? and idempotency_key = ?")
                .param(submission.owner().key())
                .param(submission.keyHash())
                .update();
        sql.sql("""
                        insert into job (id, owner, request_hash, format_version, engine_version, work_limit, status, trades_total,
                            input_bytes, heap_bytes, submitted_at, idempotency_key)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        id,
                        submission.owner().key(),
                        submission.requestHash(),
                        JobFormat.VERSION,
                        engine.version(),
                        engine.workLimit())
                .params(job.status().name(), job.tradesTotal(), bytes, shared.heapBytes(), job.submittedAt())
                .param(submission.keyHash())
                .update();
        shared.documents().forEach((name, document) -> JobContent.addDocument(sql, id, name, document));
        submission.trades().forEach(page -> JobContent.addTrades(sql, id, page));
        queue.add(sql, new Chunk(id, 0, job.tradesTotal(), 0));
        LOG.atInfo().addKeyValue("jobId", id).log("Accepted a job of {} trades", job.tradesTotal());
        return job;
    }

    /** The newest first. */
    public List<Job> list(Owner owner) {
        return database.query(sql -> sql.sql("select *" + KEPT + " order by submitted_at desc, id")
                .params(owner.key(), Database.now())
                .query(JobStore::job)
                .list());
    }

    public Job find(Owner owner, String id) {
        return database.query(sql -> owned(sql, owner, id, "*", JobStore::job));
    }

    /** Cancels a job that has not ended, and returns it. Removes one that has, and returns none. */
    public Optional<Job> cancelOrRemove(Owner owner, String id) {
        return database.durableTransaction(sql -> {
            if (owned(sql, owner, id, "*", JobStore::job).endedAt() == null) {
                // One that ends at this very moment is returned as it ended: its results were not meant to go.
                endings.end(sql, id, JobStatus.CANCELLED, null);
                return Optional.of(owned(sql, owner, id, "*", JobStore::job));
            }
            // Its rows may be many, so the next purge deletes them. The time is long past on every replica's clock.
            sql.sql("update job set expires_at = ? where id = ?")
                    .params(Instant.EPOCH.atOffset(ZoneOffset.UTC), id)
                    .update();
            return Optional.empty();
        });
    }

    /** The leading results that are ready. Once any has been read, no other engine may start the job again. */
    public ReadyResults results(Owner owner, String id) {
        String firstOpenTrade = "(select min(first_trade) from job_chunk where job_id = job.id)";
        ReadyResults ready = database.query(sql -> {
            if (owned(sql, owner, id, "*", JobStore::job).endedAt() == null) {
                sql.sql("update job set results_read = true where id = ? and not results_read and " + firstOpenTrade
                                + " > 0")
                        .param(id)
                        .update();
            }
            return owned(
                    sql, owner, id, "job.*, coalesce(" + firstOpenTrade + ", trades_total) as ready", (row, number) -> {
                        StorageUnavailable.requireKnownFormat(row.getInt("format_version"), JobFormat.VERSION);
                        Job job = job(row, number);
                        boolean settled = job.endedAt() != null || row.getBoolean("results_read");
                        return new ReadyResults(
                                content, job, settled ? row.getInt("ready") : 0, row.getLong("result_bytes"));
                    });
        });
        if (!ready.hasTotals()) {
            database.syncToDisk();
        }
        return ready;
    }

    private static <T> T owned(JdbcClient sql, Owner owner, String id, String columns, RowMapper<T> mapper) {
        if (!ID.matcher(id).matches()) {
            throw new JobNotFound();
        }
        return sql.sql("select " + columns + KEPT + " and id = ?")
                .params(owner.key(), Database.now(), id)
                .query(mapper)
                .optional()
                .orElseThrow(JobNotFound::new);
    }

    private static Job job(ResultSet row, int number) throws SQLException {
        String failure = row.getString("failure_code");
        return new Job(
                row.getString("id"),
                JobStatus.valueOf(row.getString("status")),
                row.getInt("trades_done"),
                row.getInt("trades_total"),
                row.getString("engine_version"),
                row.getObject("submitted_at", OffsetDateTime.class),
                row.getObject("ended_at", OffsetDateTime.class),
                row.getObject("expires_at", OffsetDateTime.class),
                failure == null ? null : new JobFailure(failure, row.getString("failure_message")));
    }

    private static final class IdempotencyKeyReused extends Failure {
        private static final long serialVersionUID = 1;

        IdempotencyKeyReused(String job) {
            super(
                    "IDEMPOTENCY_KEY_REUSED",
                    "",
                    "the header Idempotency-Key names the job " + job
                            + ", which was submitted with another request; send a new key for a new job");
        }
    }
}
