package dev.cordillera.service.job;

import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.storage.Database;
import java.util.Optional;
import java.util.function.Predicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The steps of a chunk's life, each one transaction. A step first locks the job, if that is unfinished and this engine's, and then changes
 * the chunk only if its range is still the one that the worker knows. So a worker that was taken for dead cannot store a trade twice.
 * A step that returns false has changed nothing.
 */
@Component
class ChunkStore {
    /** More than this suggests the market or the pods' memory, and each costs several restarts to find. */
    private static final int MOST_ABANDONED_TRADES = 2;

    private static final String OURS = " and ended_at is null and engine_version = ? and work_limit = ?";
    private static final String SAME_RANGE = " where job_id = ? and first_trade = ? and end_trade = ?";

    private final Database database;
    private final ChunkQueue queue;
    private final JobEndings endings;
    private final JobEngine engine;
    private final long maxResultBytes;

    ChunkStore(Database database, ChunkQueue queue, JobEndings endings, CordilleraProperties properties) {
        this.database = database;
        this.queue = queue;
        this.endings = endings;
        this.engine = JobEngine.of(properties);
        this.maxResultBytes = properties.jobs().maxResultSize().toBytes();
    }

    /** None if the chunk is done, or its job has ended or gone to another engine. */
    Optional<Chunk> find(String job, int first) {
        return database.query(sql -> sql.sql(
                        "select end_trade, tries from job_chunk join job on id = job_id where job_id = ? and first_trade = ?"
                                + OURS)
                .params(job, first, engine.version(), engine.workLimit())
                .query((row, number) -> new Chunk(job, first, row.getInt(1), row.getInt(2)))
                .optional());
    }

    /** Counts a try at the chunk's trades up to {@code end}, and queues the rest for any worker. */
    boolean start(Chunk chunk, int end) {
        boolean counted = step(chunk, sql -> {
            boolean started =
                    sql.sql("update job_chunk set end_trade = ?, tries = tries + 1" + SAME_RANGE + " and tries = ?")
                                    .params(end, chunk.job(), chunk.first(), chunk.end(), chunk.tries())
                                    .update()
                            > 0;
            if (started && end < chunk.end()) {
                queue.add(sql, chunk.from(end));
            }
            return started;
        });
        // A trade may kill its process at once.
        database.syncToDisk();
        return counted;
    }

    /** Takes back the try, for a worker that stops of its own accord. */
    boolean handBack(Chunk chunk) {
        return step(
                chunk,
                sql -> sql.sql("update job_chunk set tries = ?" + SAME_RANGE)
                                .params(chunk.tries(), chunk.job(), chunk.first(), chunk.end())
                                .update()
                        > 0);
    }

    /** Stores the results of the chunk's leading trades, and queues the rest. After a job's last trade it queues the totals. */
    boolean finish(Chunk chunk, RowPage results, long millis, boolean abandoned) {
        return step(chunk, sql -> {
            if (!remove(sql, chunk)) {
                return false;
            }
            JobContent.addResults(sql, chunk.job(), results);
            if (results.end() < chunk.end()) {
                queue.add(sql, chunk.from(results.end()));
            }
            sql.sql("""
                            update job set trades_done = trades_done + ?, trades_abandoned = trades_abandoned + ?,
                                work_millis = work_millis + ?, result_bytes = result_bytes + ?
                            where id = ?""")
                    .params(
                            results.end() - results.first(),
                            abandoned ? 1 : 0,
                            millis,
                            results.content().length,
                            chunk.job())
                    .update();
            advance(sql, chunk.job());
            return true;
        });
    }

    private void advance(JdbcClient sql, String job) {
        JobProgress progress = sql.sql(
                        "select trades_done, trades_total, trades_abandoned, result_bytes from job where id = ?")
                .param(job)
                .query((row, number) -> new JobProgress(row.getInt(1), row.getInt(2), row.getInt(3), row.getLong(4)))
                .single();
        if (progress.resultBytes() > maxResultBytes) {
            endings.end(
                    sql,
                    job,
                    JobStatus.FAILED,
                    new JobFailure(
                            "RESULTS_TOO_LARGE",
                            "the results have passed " + maxResultBytes
                                    + " bytes, compressed; split the book, ask for fewer Greeks or scenarios, or raise cordillera.jobs.max-result-size"));
        } else if (progress.abandoned() > MOST_ABANDONED_TRADES) {
            endings.end(sql, job, JobStatus.FAILED, WorkerLost.of(progress.abandoned() + " of its trades"));
        } else if (progress.done() == progress.total()) {
            queue.add(sql, new Chunk(job, progress.total(), progress.total(), 0));
        }
    }

    boolean finishTotals(Chunk chunk, byte[] totals) {
        return step(chunk, sql -> {
            if (!remove(sql, chunk)) {
                return false;
            }
            JobContent.addDocument(sql, chunk.job(), JobFormat.TOTALS, totals);
            sql.sql("update job set result_bytes = result_bytes + ? where id = ?")
                    .params(totals.length, chunk.job())
                    .update();
            return endings.end(sql, chunk.job(), JobStatus.DONE, null);
        });
    }

    boolean failJob(Chunk chunk, JobFailure failure) {
        return step(chunk, sql -> endings.end(sql, chunk.job(), JobStatus.FAILED, failure));
    }

    private boolean step(Chunk chunk, Predicate<JdbcClient> change) {
        return database.transaction(sql -> {
            int locked = sql.sql("update job set status = 'RUNNING' where id = ?" + OURS)
                    .params(chunk.job(), engine.version(), engine.workLimit())
                    .update();
            return locked > 0 && change.test(sql);
        });
    }

    private static boolean remove(JdbcClient sql, Chunk chunk) {
        return sql.sql("delete from job_chunk" + SAME_RANGE)
                        .params(chunk.job(), chunk.first(), chunk.end())
                        .update()
                > 0;
    }

    private record JobProgress(int done, int total, int abandoned, long resultBytes) {}
}
