package dev.cordillera.facade.book;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import java.util.List;

/** The result of one trade of a batch, or its failure. */
public sealed interface TradeOutcome {
    /** Its place in the request. */
    int index();

    /** Its price, and one result for each of the batch's scenarios. */
    record TradePriced(int index, PriceResult result, List<ScenarioOutcome> scenarios) implements TradeOutcome {}

    /** What stopped it. A refusal's pointer starts from the trade, or from the market. */
    record TradeFailed(int index, RuntimeException cause) implements TradeOutcome {}
}
