package dev.cordillera.facade;

import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.math.Execution;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import java.util.List;

/** An answer, and the priced legs behind it, on which scenarios can be run. */
public final class TradeAnswer {
    private final String product;
    private final PriceResult result;
    private final PricedLegs legs;

    TradeAnswer(String product, PriceResult result, PricedLegs legs) {
        this.product = product;
        this.result = result;
        this.legs = legs;
    }

    /** The contract's type. */
    public String product() {
        return product;
    }

    public PriceResult result() {
        return result;
    }

    /** How many paths were simulated for the price. */
    public long paths() {
        return legs.prices().stream()
                .mapToLong(price -> price.valuation().paths())
                .sum();
    }

    PricedLegs legs() {
        return legs;
    }

    List<ScenarioOutcome> scenarios(BatchContext batch, Execution execution) {
        return legs.scenarios(batch, execution);
    }
}
