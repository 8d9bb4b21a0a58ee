package dev.cordillera.service.job;

import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A job that is queued or running, whoever owns it. */
record UnfinishedJob(
        String id,
        JobEngine engine,
        int formatVersion,
        int tradesDone,
        int tradesTotal,
        long workMillis,
        OffsetDateTime submittedAt) {
    static List<UnfinishedJob> all(JdbcClient sql) {
        return sql.sql("select * from job where ended_at is null")
                .query((row, number) -> new UnfinishedJob(
                        row.getString("id"),
                        new JobEngine(row.getString("engine_version"), row.getLong("work_limit")),
                        row.getInt("format_version"),
                        row.getInt("trades_done"),
                        row.getInt("trades_total"),
                        row.getLong("work_millis"),
                        row.getObject("submitted_at", OffsetDateTime.class)))
                .list();
    }

    /** The chunks of the usual length that its other trades will make, if they cost what those so far did. */
    double chunksLeft() {
        int left = tradesTotal - tradesDone;
        double chunksPerTrade =
                tradesDone == 0 ? 0 : (double) workMillis / tradesDone / ChunkSizer.CHUNK_TIME.toMillis();
        return Math.max(1, Math.ceil(left * Math.min(1, chunksPerTrade)));
    }
}
