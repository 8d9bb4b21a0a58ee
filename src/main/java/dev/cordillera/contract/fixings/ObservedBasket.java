package dev.cordillera.contract.fixings;

import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.MultiAssetContract;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.AssetPrices;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A contract's assets on its schedule. An asset is looked up in the market only when it is needed. */
public final class ObservedBasket {
    private static final String UNDERLYINGS = "/contract/underlyings";

    private final MultiAssetContract contract;
    private final MarketState market;
    private final List<String> names;
    private final double[] years;
    private final Map<String, Double> initialLevels;
    private final Map<String, Double> finalLevels;
    private final MissingFixings missing;

    public ObservedBasket(MultiAssetContract contract, MarketState market, List<String> modelAssets) {
        this.contract = contract;
        this.market = market;
        this.names = names(contract, market, modelAssets);
        this.years = contract.observations(market.axis());
        this.initialLevels = levels(contract.initialLevels(), "/contract/initialLevels");
        this.finalLevels = levels(contract.finalLevels(), "/contract/finalLevels");
        this.missing = new MissingFixings(years);
    }

    public static List<String> names(MultiAssetContract contract, MarketState market, List<String> modelAssets) {
        List<String> given = contract.underlyings();
        Require.size(given, 1, Limits.BASKET_ASSETS, UNDERLYINGS);
        Require.distinct(given, name -> name, UNDERLYINGS, "");
        if (given == null) {
            return modelAssets.isEmpty()
                    ? List.of(market.underlying(null, UNDERLYINGS).name())
                    : modelAssets;
        }
        given.forEach(name -> Require.name(name, UNDERLYINGS));
        return given;
    }

    private Map<String, Double> levels(@Nullable List<AssetLevel> stated, String pointer) {
        Require.size(stated, 0, Limits.BASKET_ASSETS, pointer);
        Require.distinct(stated, AssetLevel::asset, pointer, "/asset");
        Map<String, Double> levels = new HashMap<>();
        for (int i = 0; stated != null && i < stated.size(); i++) {
            requireMember(stated.get(i).asset(), pointer + "/" + i + "/asset");
            levels.put(stated.get(i).asset(), stated.get(i).level());
        }
        return levels;
    }

    public void requireMember(String name, String pointer) {
        Require.that(names.contains(name), pointer, "must be one of the contract's underlyings " + names);
    }

    public List<String> names() {
        return names;
    }

    public double[] years() {
        return years;
    }

    public int periods() {
        return years.length - 1;
    }

    public int periodsFixed() {
        return ContractProgress.periodsFixed(years);
    }

    public boolean ended() {
        return years[periods()] <= 0;
    }

    /** Whether the fixings give an asset's performance at a past observation. Those that are missing are noted. */
    public boolean knowsPerformance(ObservedAsset asset, int observation) {
        boolean initial = missing.check(asset, 0);
        return missing.check(asset, observation) && initial;
    }

    public boolean fixingsMissed() {
        return missing.any();
    }

    /** Refuses if the assets lack a fixing at these observations, or one was noted before, and names them all. */
    public void requireFixings(List<String> chosen, int... observations) {
        for (ObservedAsset asset : observed(chosen)) {
            Arrays.stream(observations).forEach(observation -> missing.check(asset, observation));
        }
        missing.requireNone();
    }

    public List<Underlying> assets(List<String> chosen) {
        return chosen.stream().map(this::asset).toList();
    }

    private Underlying asset(String name) {
        return market.underlying(
                name, contract.underlyings() != null ? UNDERLYINGS + "/" + names.indexOf(name) : "/market/assets");
    }

    /** Some of the assets, numbered in this order for a payoff that depends on them alone. */
    public List<ObservedAsset> observed(List<String> chosen) {
        return IntStream.range(0, chosen.size())
                .mapToObj(j -> observed(chosen.get(j), j))
                .toList();
    }

    /** The same, on the market's fixings alone. */
    public List<ObservedAsset> withoutStatedLevels() {
        return IntStream.range(0, names.size())
                .mapToObj(j -> new ObservedAsset(new AssetPrices(asset(names.get(j)), j), years, null, null))
                .toList();
    }

    public Optional<Double> statedInitialLevel(String name) {
        return Optional.ofNullable(initialLevels.get(name));
    }

    private ObservedAsset observed(String name, int index) {
        return new ObservedAsset(
                        new AssetPrices(asset(name), index), years, initialLevels.get(name), finalLevels.get(name))
                .withFinalLevelChecked("/contract/finalLevels");
    }
}
