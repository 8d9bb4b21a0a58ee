package dev.cordillera.web.job;

import dev.cordillera.facade.book.Totals;
import dev.cordillera.web.batch.TradeResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job's answer, which once it is DONE is that of the same batch.
 *
 * @param results in the request's order, less those skipped by after; until the job is DONE, only the leading ones that are ready
 * @param totals sums over all the trades that were priced; absent unless the job is DONE
 */
public record JobResults(
        List<TradeResult> results, @Nullable Totals totals) {}
