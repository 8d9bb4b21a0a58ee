package dev.cordillera.service.job;

import dev.cordillera.failure.Failure;

/** The caller has no job with this id, or has none any more. */
public final class JobNotFound extends Failure {
    private static final long serialVersionUID = 1;

    public JobNotFound() {
        super(
                "JOB_NOT_FOUND",
                "",
                "you have no job with this id; it may have expired or been removed, and GET /v1/jobs lists those that you have");
    }
}
