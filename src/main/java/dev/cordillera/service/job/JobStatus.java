package dev.cordillera.service.job;

/** How far a job has come. A job is DONE when it has its totals, even if some of its trades have a problem in place of a price. */
public enum JobStatus {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
}
