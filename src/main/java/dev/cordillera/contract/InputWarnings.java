package dev.cordillera.contract;

import dev.cordillera.contract.mountain.Himalaya;
import dev.cordillera.contract.vanilla.European;
import dev.cordillera.contract.variance.VarianceContract;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.checks.SpotForwardCheck;
import dev.cordillera.market.checks.SuspectFixingCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds input that is valid but likely a slip, in a contract and in the market data that it reads. */
public final class InputWarnings {
    /** The share of a schedule's periods that holidays and closures can add or remove, besides one at an end. */
    private static final double CALENDAR_SLACK = 0.1;

    /** On a schedule of few periods even one is too many, so the slack never reaches this share. */
    private static final double MOST_SLACK = 0.3;

    private InputWarnings() {}

    /** The warnings for a contract that has resolved into the claim. */
    public static List<Warning> of(
            Contract contract, ResolvedContract claim, MarketState market, List<String> modelAssets) {
        double[] observations = contract.observations(market.axis());
        // A Himalaya's claim leaves out the assets removed, whose levels it has locked in.
        List<Underlying> assets = contract instanceof Himalaya
                ? contract.assetsIn(market, modelAssets).stream()
                        .map(name -> market.underlying(name, "/contract/underlyings"))
                        .toList()
                : claim.assets();
        List<Warning> warnings = new ArrayList<>(SuspectUnits.of(contract, observations, assets));
        if (contract instanceof VarianceContract variance) {
            expectedReturns(variance, observations.length - 1).ifPresent(warnings::add);
        }
        for (Underlying asset : assets) {
            warnings.addAll(SuspectFixingCheck.of(asset).warnings(observations));
            SpotForwardCheck.of(asset).warning().ifPresent(warnings::add);
        }
        return warnings;
    }

    /** The warnings for the other strikes that the contract is priced at. */
    public static List<Warning> ofLadder(Contract contract, ResolvedContract claim, List<Double> strikes) {
        return contract instanceof European option
                ? SuspectUnits.ofLadder(option, strikes, claim.assets().get(0))
                : List.of();
    }

    private static Optional<Warning> expectedReturns(VarianceContract contract, int periods) {
        double slack = Math.min(1 + CALENDAR_SLACK * periods, MOST_SLACK * periods);
        return Optional.ofNullable(contract.expectedReturns())
                .filter(expected -> Math.abs(expected - periods) > slack)
                .map(expected -> Warning.suspectData("/contract/expectedReturns is " + expected
                        + ", but the schedule has " + periods + " periods, and the sum of their squared returns is"
                        + " divided by it; give the number for the contract's whole life, or correct the schedule"));
    }
}
