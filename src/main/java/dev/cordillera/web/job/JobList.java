package dev.cordillera.web.job;

import dev.cordillera.service.job.Job;
import java.util.List;

/**
 * The caller's jobs.
 *
 * @param jobs all that are kept, the newest first
 */
public record JobList(List<Job> jobs) {}
