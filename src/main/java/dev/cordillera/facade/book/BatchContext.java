package dev.cordillera.facade.book;

import dev.cordillera.contract.Contract;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.TradeTerms;
import dev.cordillera.facade.fits.ScenarioFits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Market;
import dev.cordillera.risk.scenario.HistoricalReturns;
import dev.cordillera.risk.scenario.HistoricalScenarios;
import dev.cordillera.risk.scenario.ResolvedScenario;
import dev.cordillera.risk.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a batch's trades share, checked once: the market, the scenarios with their refits, and the currency of the totals.
 *
 * @param scenarios those given, and then the historical ones
 * @param tradedAssets those that the historical scenarios move
 * @param warnings of the history
 */
public record BatchContext(
        PreparedMarket market,
        List<ResolvedScenario> scenarios,
        ScenarioFits refits,
        @Nullable String currency,
        List<String> tradedAssets,
        List<Warning> warnings) {
    /** The currency is the market's, or else the first that a contract names. */
    public static BatchContext of(
            Market market,
            List<Scenario> given,
            @Nullable HistoricalScenarios historical,
            List<? extends TradeTerms> trades) {
        PreparedMarket prepared = PreparedMarket.of(market);
        String currency = Optional.ofNullable(prepared.state().currencies().domestic())
                .or(() -> trades.stream()
                        .flatMap(trade -> Stream.ofNullable(trade.contract().namedCurrency()))
                        .findFirst())
                .orElse(null);
        return of(
                prepared,
                given,
                historical,
                currency,
                historical == null ? List.of() : TradedAssets.of(trades, prepared.state()));
    }

    /** The same from all that it takes of the trades, for a worker that holds only some of them. */
    public static BatchContext of(
            PreparedMarket prepared,
            List<Scenario> given,
            @Nullable HistoricalScenarios historical,
            @Nullable String currency,
            List<String> tradedAssets) {
        List<ResolvedScenario> scenarios = new ArrayList<>(ResolvedScenario.allOf(given, prepared.state()));
        List<Warning> warnings = List.of();
        if (historical != null) {
            HistoricalReturns returns = new HistoricalReturns(
                    tradedAssets.stream()
                            .flatMap(name -> prepared.state().asListed(name).stream())
                            .toList(),
                    historical.count());
            List<ResolvedScenario> days = returns.scenarios();
            requireOwnNames(given, days);
            scenarios.addAll(days);
            warnings = returns.warnings();
        }
        return new BatchContext(prepared, List.copyOf(scenarios), new ScenarioFits(), currency, tradedAssets, warnings);
    }

    private static void requireOwnNames(List<Scenario> given, List<ResolvedScenario> days) {
        Set<String> dates = days.stream().map(ResolvedScenario::name).collect(Collectors.toSet());
        for (int i = 0; i < given.size(); i++) {
            Require.that(
                    !dates.contains(given.get(i).name()),
                    "/scenarios/" + i + "/name",
                    "is the date of one of the historicalScenarios; give it another name");
        }
    }

    /** A market that names no currency has no exchange rates, so its trades must agree on one. */
    public void requireSameCurrency(Contract contract) {
        String own = contract.namedCurrency();
        if (market.state().currencies().domestic() == null
                && own != null
                && currency != null
                && !own.equalsIgnoreCase(currency)) {
            throw new UnsupportedCombination(
                    "/contract/currency",
                    "is " + own + " but the batch is in " + currency
                            + "; name the market's currency and list the others in market.currencies, or send a batch for each");
        }
    }
}
