package dev.cordillera.service.job;

import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.storage.Database;
import java.time.Duration;
import java.time.OffsetDateTime;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The one way in which a job ends. Whoever comes first decides how, and nothing changes its results afterwards. */
@Component
class JobEndings {
    /** Well within the column. */
    private static final int MESSAGE_LENGTH = 2_000;

    private final Duration retention;
    private final JobMetrics metrics;

    JobEndings(CordilleraProperties properties, JobMetrics metrics) {
        this.retention = properties.jobs().retention();
        this.metrics = metrics;
    }

    /** False if the job had ended already. */
    boolean end(JdbcClient transaction, String job, JobStatus status, @Nullable JobFailure failure) {
        OffsetDateTime now = Database.now();
        int ended = transaction
                .sql("""
                        update job set status = ?, ended_at = ?, expires_at = ?, failure_code = ?, failure_message = ?
                        where id = ? and ended_at is null""")
                .param(status.name())
                .param(now)
                .param(now.plus(retention))
                .param(failure == null ? null : failure.code())
                .param(failure == null ? null : storable(failure.message()))
                .param(job)
                .update();
        if (ended > 0) {
            ChunkQueue.removeTasks(transaction, job, false);
            metrics.ended(job, status);
        }
        return ended > 0;
    }

    /** A message may quote a caller's text, and PostgreSQL stores no NUL. */
    private static String storable(String message) {
        return StringUtils.abbreviate(message, MESSAGE_LENGTH).replace('\0', ' ');
    }
}
