package dev.cordillera.facade.explain;

import dev.cordillera.failure.Warning;
import dev.cordillera.risk.explain.PnlStep;
import dev.cordillera.risk.explain.PredictedPnl;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sums over the trades that were explained, in the markets' currency. A foreign trade's start and steps are converted at the earlier
 * fxRate, and its end and cash at the later one; the step FX holds the difference.
 *
 * @param tags for a group, its trades' values of the tags named in groupBy; one that they lack is absent
 * @param currency the one that the markets or the trades name, if any does
 * @param start value of those trades on from, in currency
 * @param end their value on to, in currency
 * @param cashPaid what they paid in between, in currency
 * @param change end plus cashPaid less start, in currency
 * @param errorEstimate the sum of their errorEstimates, in currency, since trades on one seed can err together
 * @param steps they sum to the change
 * @param predicted over the trades that have a prediction, and against their change alone; absent if predict is false
 * @param complete whether every trade was explained, and predicted if that was asked for
 * @param failedCount trades that were not explained
 * @param unpredictedCount trades that were explained, but whose Greeks were refused
 * @param groups with groupBy, the same totals for each combination of those tags, in order of first appearance
 * @param warnings things to know about the groups; absent if there are none
 */
public record PnlTotals(
        @Nullable Map<String, String> tags,
        @Nullable String currency,
        double start,
        double end,
        double cashPaid,
        double change,
        double errorEstimate,
        List<PnlStep> steps,
        @Nullable PredictedPnl predicted,
        boolean complete,
        int failedCount,
        int unpredictedCount,
        @Nullable List<PnlTotals> groups,
        @Nullable List<Warning> warnings) {}
