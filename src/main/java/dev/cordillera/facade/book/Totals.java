package dev.cordillera.facade.book;

import dev.cordillera.risk.Greek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sums over the trades that were priced. Those in a foreign currency are converted at its fxRate.
 *
 * @param currency the one that the market or the trades name, if any does
 * @param presentValue value of those trades, in currency
 * @param errorEstimate the sum of their errorEstimates, in currency, since trades on one seed can err together
 * @param scenarios one for each scenario, in the request's order
 * @param greeks each Greek over the trades that asked for it, except PARAMETERS and VARIANCE_SWAP_DELTA, whose units
 *     differ from trade to trade
 * @param complete whether every trade was priced; each scenario says the same for itself
 * @param failedCount trades that were not priced
 */
public record Totals(
        @Nullable String currency,
        double presentValue,
        double errorEstimate,
        List<ScenarioTotal> scenarios,
        List<Greek> greeks,
        boolean complete,
        int failedCount) {}
