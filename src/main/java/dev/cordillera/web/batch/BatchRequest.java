package dev.cordillera.web.batch;

import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.risk.scenario.Scenario;
import dev.cordillera.web.json.IsolatedEntry;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Many trades and scenarios on one market.
 *
 * @param market everything observed at the valuation time
 * @param trades what to price; a malformed one fails alone
 * @param scenarios stresses to reprice every trade under
 */
public record BatchRequest(
        Market market,
        List<IsolatedEntry<BatchTrade>> trades,
        @Nullable List<Scenario> scenarios) {
    public BatchRequest {
        Require.size(trades, 0, Limits.TRADES, "trades");
        Require.distinct(
                trades, trade -> Objects.<Object>requireNonNullElseGet(trade.id(), Object::new), "trades", "/id");
        Require.size(scenarios, 0, Limits.SCENARIOS, "scenarios");
        Require.distinct(scenarios, Scenario::name, "scenarios", "/name");
    }

    BatchContext book() {
        return BatchContext.of(
                market,
                Objects.requireNonNullElse(scenarios, List.of()),
                trades.stream().flatMap(trade -> trade.value().stream()).map(BatchTrade::contract));
    }
}
