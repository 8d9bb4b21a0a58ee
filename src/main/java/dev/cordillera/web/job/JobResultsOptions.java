package dev.cordillera.web.job;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import org.jspecify.annotations.Nullable;

/**
 * Which of a job's results to read.
 *
 * @param after how many leading results to leave out, such as those already read; default 0
 */
public record JobResultsOptions(@Nullable Integer after) {
    public JobResultsOptions {
        Require.between(after, 0, Limits.TRADES, "after");
    }
}
