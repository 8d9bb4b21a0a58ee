package dev.cordillera.service.job;

/**
 * Why a whole job failed.
 *
 * @param code stable name of the cause, such as WORKER_LOST, ENGINE_CHANGED or RESULTS_TOO_LARGE; new codes may appear
 * @param message what happened, and what to change
 */
public record JobFailure(String code, String message) {}
