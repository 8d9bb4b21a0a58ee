package dev.cordillera.facade.explain;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Warning;
import dev.cordillera.risk.explain.SteppedPnl;
import dev.cordillera.risk.explain.TaylorTerms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The explained profit of one trade of a book, or its failure. A refusal's pointer starts from the trade, or from a market. */
public sealed interface ExplainOutcome {
    /**
     * Its profit, in its own currency.
     *
     * @param fxRates present for a foreign trade
     * @param terms absent if they were not asked for, or were refused
     * @param refusal why the Greeks gave none
     */
    record TradeExplained(
            @Nullable String currency,
            @Nullable ExchangeRates fxRates,
            SteppedPnl pnl,
            @Nullable TaylorTerms terms,
            @Nullable Failure refusal,
            List<Warning> warnings)
            implements ExplainOutcome {}

    /** The price of one unit of a trade's currency in each market. */
    record ExchangeRates(double start, double end) {}

    /** What stopped it. */
    record TradeUnexplained(RuntimeException cause) implements ExplainOutcome {}
}
