package dev.cordillera.facade.book;

import dev.cordillera.contract.Contract;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Market;
import dev.cordillera.risk.scenario.Scenario;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a batch's trades share, checked once: the market, the scenarios and the currency of the totals. */
public record BatchContext(
        PreparedMarket market,
        List<Scenario> scenarios,
        @Nullable String currency) {
    /** The currency is the market's, or else the first that a contract names. */
    public static BatchContext of(Market market, List<Scenario> scenarios, Stream<Contract> contracts) {
        PreparedMarket prepared = PreparedMarket.of(market);
        Set<String> assets = new HashSet<>(prepared.state().assetNames());
        for (int i = 0; i < scenarios.size(); i++) {
            List<String> moved = Objects.requireNonNullElse(scenarios.get(i).assets(), List.of());
            for (int j = 0; j < moved.size(); j++) {
                Require.that(
                        assets.contains(moved.get(j)),
                        "/scenarios/" + i + "/assets/" + j,
                        "must name one of market.assets");
            }
        }
        String currency = Optional.ofNullable(prepared.state().currencies().domestic())
                .or(() -> contracts
                        .flatMap(contract -> Stream.ofNullable(contract.namedCurrency()))
                        .findFirst())
                .orElse(null);
        return new BatchContext(prepared, scenarios, currency);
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
