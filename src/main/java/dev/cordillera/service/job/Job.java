package dev.cordillera.service.job;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * The state of a job.
 *
 * @param jobId its name in the routes under /v1/jobs
 * @param status how far it has come
 * @param tradesDone trades that have a price or a problem
 * @param tradesTotal trades in its book
 * @param engineVersion the one version that prices all its trades
 * @param submittedAt when it was accepted
 * @param endedAt when it ended
 * @param expiresAt once it has ended, when it is removed with its results
 * @param failure why it is FAILED
 */
public record Job(
        String jobId,
        JobStatus status,
        int tradesDone,
        int tradesTotal,
        String engineVersion,
        OffsetDateTime submittedAt,
        @Nullable OffsetDateTime endedAt,
        @Nullable OffsetDateTime expiresAt,
        @Nullable JobFailure failure) {}
