package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A scenario, given or historical, with its dates resolved and each asset's moves put together. */
public final class ResolvedScenario {
    private final Scenario terms;
    private final String pointer;
    private final Function<String, AssetShifts> shifts;

    private ResolvedScenario(Scenario terms, String pointer, Function<String, AssetShifts> shifts) {
        this.terms = terms;
        this.pointer = pointer;
        this.shifts = shifts;
    }

    /** A request's scenarios. Refuses one that names an asset which the market lacks. */
    public static List<ResolvedScenario> allOf(List<Scenario> scenarios, MarketState market) {
        return IntStream.range(0, scenarios.size())
                .mapToObj(i -> of(scenarios.get(i), "/scenarios/" + i, market))
                .toList();
    }

    private static ResolvedScenario of(Scenario scenario, String pointer, MarketState market) {
        List<String> chosen = Objects.requireNonNullElse(scenario.assets(), List.of());
        for (int i = 0; i < chosen.size(); i++) {
            requireListed(chosen.get(i), pointer + "/assets/" + i, market);
        }
        Double spotShift = scenario.spotShift();
        AssetShifts common = new AssetShifts(
                spotShift == null ? null : 1 + spotShift,
                0,
                VolatilityMove.parallel(
                        Objects.requireNonNullElse(scenario.volatilityShift(), 0.0), pointer + "/volatilityShift"));
        Function<String, AssetShifts> shared = asset -> scenario.covers(asset) ? common : AssetShifts.NONE;
        List<AssetMove> moves = Objects.requireNonNullElse(scenario.moves(), List.of());
        IntFunction<AssetShifts> own =
                i -> shared.apply(moves.get(i).asset()).plus(moves.get(i), pointer + "/moves/" + i, market.axis());
        for (int i = 0; i < moves.size(); i++) {
            requireListed(moves.get(i).asset(), pointer + "/moves/" + i + "/asset", market);
            // Checked now, and put together again when needed, since a million moves held so would fill the heap.
            Objects.requireNonNull(own.apply(i));
        }
        int[] byAsset = IntStream.range(0, moves.size())
                .boxed()
                .sorted(Comparator.comparing(i -> moves.get(i).asset()))
                .mapToInt(Integer::intValue)
                .toArray();
        List<String> moved =
                Arrays.stream(byAsset).mapToObj(i -> moves.get(i).asset()).toList();
        return new ResolvedScenario(scenario, pointer, asset -> {
            int place = Collections.binarySearch(moved, asset);
            return place < 0 ? shared.apply(asset) : own.apply(byAsset[place]);
        });
    }

    private static void requireListed(String asset, String pointer, MarketState market) {
        Require.that(market.asListed(asset).isPresent(), pointer, "must name one of market.assets");
    }

    /** A scenario that moves only spots. The function gives null for one that stays. */
    static ResolvedScenario ofSpots(String name, String pointer, Function<String, @Nullable Double> factors) {
        return new ResolvedScenario(
                new Scenario(name, null, null, null, null, null, null, null, null),
                pointer,
                asset -> AssetShifts.ofSpot(factors.apply(asset)));
    }

    public String name() {
        return terms.name();
    }

    /** The terms that belong to no one asset. */
    Scenario terms() {
        return terms;
    }

    /** Where it stands in the request. */
    String pointer() {
        return pointer;
    }

    AssetShifts shiftsOf(String asset) {
        return shifts.apply(asset);
    }

    /** Whether it changes an asset's forwards or volatilities. */
    boolean moves(String asset) {
        return !shiftsOf(asset).isZero() || Objects.requireNonNullElse(terms.rateShift(), 0.0) != 0;
    }

    /** Moves the rates, and the spots and dividend yields of some assets. */
    MarketState onForwards(MarketState market, List<String> assets) {
        MarketState moved = market;
        for (String asset : assets) {
            moved = shiftsOf(asset).onForwards(moved, asset);
        }
        Double rate = terms.rateShift();
        return rate == null ? moved : moved.rateShifted(rate);
    }
}
