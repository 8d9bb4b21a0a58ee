package dev.cordillera.contract;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.checks.ContinuedBorrowCheck;
import dev.cordillera.market.checks.CurrencyCheck;
import dev.cordillera.market.checks.SpotForwardCheck;
import dev.cordillera.market.checks.SuspectFixingCheck;
import java.util.ArrayList;
import java.util.List;

/** Finds input that is valid but likely a slip, in a contract and in the market data that it reads. */
public final class InputWarnings {
    private InputWarnings() {}

    /** The warnings for a contract that has resolved. */
    public static List<Warning> of(PayoffContract contract, MarketState market, List<String> modelAssets) {
        double[] observations = contract.observations(market.axis());
        List<Underlying> assets = contract.assetsIn(market, modelAssets).stream()
                .map(name -> market.underlying(name, "/contract"))
                .toList();
        List<Warning> warnings = new ArrayList<>(SuspectUnits.of(contract, observations, assets));
        warnings.addAll(contract.termWarnings(assets, observations));
        for (Underlying asset : assets) {
            warnings.addAll(SuspectFixingCheck.of(asset).warnings(observations));
            warnings.addAll(asset.forwardWarnings());
            SpotForwardCheck.of(asset).warning().ifPresent(warnings::add);
            ContinuedBorrowCheck.of(asset).warning().ifPresent(warnings::add);
            CurrencyCheck.of(asset, market.currencies()).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** The warnings for the other strikes that the contract is priced at. */
    public static List<Warning> ofLadder(PayoffContract contract, ResolvedContract claim, List<Double> strikes) {
        return contract.strikeUnit()
                .map(unit -> switch (unit) {
                    case PRICE ->
                        SuspectUnits.ofLadder(
                                strikes,
                                Unit.UnitKind.PRICE_TODAY,
                                claim.assets().get(0));
                    case INDEX_POINTS ->
                        SuspectUnits.ofLadder(
                                strikes,
                                Unit.UnitKind.INDEX_POINTS,
                                claim.assets().get(0));
                    default -> List.<Warning>of();
                })
                .orElse(List.of());
    }
}
