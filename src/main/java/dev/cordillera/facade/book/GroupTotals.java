package dev.cordillera.facade.book;

import dev.cordillera.failure.Warning;
import dev.cordillera.risk.Greek;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The totals of the trades that share the tags named in groupBy.
 *
 * @param tags their values of those tags; one that they lack is absent
 * @param currency that of the batch's totals
 * @param presentValue value of those that were priced, in currency
 * @param errorEstimate the sum of their errorEstimates, in currency
 * @param scenarios one for each scenario, in the order of the batch's totals
 * @param greeks each Greek over those that asked for it, as in the batch's totals
 * @param valueAtRisk of the group alone, with its contribution to the batch's; absent if one of its trades or scenarios failed
 * @param complete whether all of them were priced
 * @param failedCount those that were not priced
 * @param warnings things to know about these sums; absent if there are none
 */
public record GroupTotals(
        Map<String, String> tags,
        @Nullable String currency,
        double presentValue,
        double errorEstimate,
        List<ScenarioTotal> scenarios,
        List<Greek> greeks,
        @Nullable List<ValueAtRisk> valueAtRisk,
        boolean complete,
        int failedCount,
        @Nullable List<Warning> warnings) {}
