package dev.cordillera.web.batch;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.web.problem.ApiProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One trade's price, or its problem.
 *
 * @param id the trade's id; absent if it had no usable one
 * @param result its price, bit for bit that of the single route
 * @param scenarios one for each scenario, in the order of the totals
 * @param problem why it has no price
 */
public record TradeResult(
        @Nullable String id,
        @Nullable PriceResult result,
        @Nullable List<ScenarioResult> scenarios,
        @Nullable ApiProblem problem) {}
