package dev.cordillera.web.batch;

import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.facade.book.TradeLabel;
import dev.cordillera.facade.book.ValueAtRiskRequest;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.risk.scenario.HistoricalScenarios;
import dev.cordillera.risk.scenario.Scenario;
import dev.cordillera.web.json.IsolatedEntry;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Many trades and scenarios on one market.
 *
 * @param market everything observed at the valuation time
 * @param marketId a stored market, in place of market
 * @param trades what to price; a malformed one fails alone
 * @param scenarios stresses to reprice every trade under
 * @param historicalScenarios adds scenarios from the daily returns in the traded assets' fixings
 * @param valueAtRisk adds value at risk and expected shortfall to the totals
 * @param groupBy names of tags; the totals are repeated for each combination of their values
 */
public record BatchRequest(
        @Nullable Market market,
        @Nullable String marketId,
        List<IsolatedEntry<BatchTrade>> trades,
        @Nullable List<Scenario> scenarios,
        @Nullable HistoricalScenarios historicalScenarios,
        @Nullable ValueAtRiskRequest valueAtRisk,
        @Nullable List<String> groupBy) {
    public BatchRequest {
        Require.name(marketId, "marketId");
        Require.exactlyOne(market, "market", marketId, "marketId");
        Require.size(trades, 0, Limits.TRADES, "trades");
        Require.distinct(
                trades, trade -> Objects.<Object>requireNonNullElseGet(trade.id(), Object::new), "trades", "/id");
        Require.size(scenarios, 0, Limits.SCENARIOS, "scenarios");
        Require.distinct(scenarios, Scenario::name, "scenarios", "/name");
        Require.that(
                scenarios == null
                        || historicalScenarios == null
                        || scenarios.size() + historicalScenarios.count() <= Limits.SCENARIOS,
                "historicalScenarios/count",
                "may be at most " + Limits.SCENARIOS + " together with the scenarios given; lower it");
        TradeLabel.checkGroupBy(groupBy);
    }

    /** Takes its market, as given or as stored. */
    public BatchContext book(Market resolved) {
        return BatchContext.of(
                resolved,
                Objects.requireNonNullElse(scenarios, List.of()),
                historicalScenarios,
                trades.stream().flatMap(trade -> trade.value().stream()).toList());
    }

    public TotalsPlan totalsPlan(BatchContext context) {
        return new TotalsPlan(
                trades.stream()
                        .map(trade -> new TradeLabel(
                                trade.id(), trade.value().map(BatchTrade::tags).orElse(trade.tags())))
                        .toList(),
                Objects.requireNonNullElse(groupBy, List.of()),
                valueAtRisk,
                context.scenarios().size());
    }
}
