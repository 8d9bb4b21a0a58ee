package dev.cordillera.facade.book;

import dev.cordillera.failure.Warning;
import dev.cordillera.risk.Greek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums over the trades that were priced. Those in a foreign currency are converted at its fxRate.
 *
 * @param currency the one that the market or the trades name, if any does
 * @param presentValue value of those trades, in currency
 * @param errorEstimate the sum of their errorEstimates, in currency, since trades on one seed can err together
 * @param scenarios one for each scenario, in the request's order; the historical ones follow, earliest first
 * @param greeks each Greek over the trades that asked for it, except PARAMETERS and VARIANCE_SWAP_DELTA, whose units
 *     differ from trade to trade
 * @param valueAtRisk one for each level asked for; absent, with the reason in warnings, if a trade or a scenario failed
 * @param groups with groupBy, the same totals for each combination of those tags, in order of first appearance
 * @param complete whether every trade was priced; each scenario says the same for itself
 * @param failedCount trades that were not priced
 * @param warnings things to know about these sums, such as MIXED_VEGAS; absent if there are none
 */
public record Totals(
        @Nullable String currency,
        double presentValue,
        double errorEstimate,
        List<ScenarioTotal> scenarios,
        List<Greek> greeks,
        @Nullable List<ValueAtRisk> valueAtRisk,
        @Nullable List<GroupTotals> groups,
        boolean complete,
        int failedCount,
        @Nullable List<Warning> warnings) {}
