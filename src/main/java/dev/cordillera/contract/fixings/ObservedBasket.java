package dev.cordillera.contract.fixings;

import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.mountain.MountainRange;
import dev.cordillera.contract.mountain.Performances;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A mountain range's assets on its schedule. An asset is looked up in the market only when it is needed. */
public final class ObservedBasket {
    private static final String UNDERLYINGS = "/contract/underlyings";

    private final MountainRange contract;
    private final MarketState market;
    private final List<String> names;
    private final double[] years;
    private final Map<String, Double> initialLevels;
    private final Map<String, Double> finalLevels;
    private final MissingFixings missing;

    /** A ladder's strikes share these, which at the limits of assets and periods take 8 MB. */
    private final Map<Selection, Performances> futures = new ConcurrentHashMap<>();

    private record Selection(List<String> assets, List<Integer> observations) {}

    public ObservedBasket(MountainRange contract, MarketState market, List<String> modelAssets) {
        this.contract = contract;
        this.market = market;
        this.names = names(contract, market, modelAssets);
        this.years = contract.observations(market.axis());
        this.initialLevels = levels(contract.initialLevels(), "/contract/initialLevels");
        this.finalLevels = levels(contract.finalLevels(), "/contract/finalLevels");
        this.missing = new MissingFixings(years);
    }

    public static List<String> names(MountainRange contract, MarketState market, List<String> modelAssets) {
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
    public boolean knowsPerformance(String name, int observation) {
        ObservedAsset asset = observed(name);
        boolean initial = missing.check(asset, 0);
        return missing.check(asset, observation) && initial;
    }

    public boolean fixingsMissed() {
        return missing.any();
    }

    /** Refuses if the assets lack a fixing at these observations, or one was noted before, and names them all. */
    public void requireFixings(List<String> chosen, int... observations) {
        for (String name : chosen) {
            ObservedAsset asset = observed(name);
            Arrays.stream(observations).forEach(observation -> missing.check(asset, observation));
        }
        missing.requireNone();
    }

    /** The performance at an observation that is fixed. */
    public double performance(String name, int observation) {
        ObservedAsset asset = observed(name);
        return asset.level(observation) / asset.level(0);
    }

    /** The same as a barrier or a ranking sees it. */
    public double tested(String name, int observation) {
        ObservedAsset asset = observed(name);
        return asset.tested(observation) / asset.tested(0);
    }

    public double[] finalPerformances() {
        requireFixings(names, 0, periods());
        return names.stream().mapToDouble(name -> performance(name, periods())).toArray();
    }

    public List<Underlying> assets(List<String> chosen) {
        return chosen.stream().map(this::asset).toList();
    }

    /** The performances of some assets at some future observations. */
    public Performances future(List<String> chosen, int... observations) {
        return futures.computeIfAbsent(
                new Selection(chosen, Arrays.stream(observations).boxed().toList()),
                selection -> performances(chosen, observations));
    }

    private Performances performances(List<String> chosen, int[] observations) {
        requireFixings(chosen, 0);
        double[] times = Arrays.stream(observations).mapToDouble(i -> years[i]).toArray();
        boolean[] struckLater = new boolean[chosen.size()];
        double[][] logForwards = new double[chosen.size()][];
        for (int j = 0; j < chosen.size(); j++) {
            ObservedAsset observed = observed(chosen.get(j));
            Underlying asset = observed.asset();
            struckLater[j] = !observed.struck();
            double now = observed.struck()
                    ? StrictMath.log(asset.spot() / observed.level(0))
                    : -asset.carry().at(years[0]);
            logForwards[j] = Arrays.stream(times)
                    .map(time -> now + asset.carry().at(time))
                    .toArray();
        }
        return new Performances(Math.max(years[0], 0), times, logForwards, struckLater);
    }

    /** A claim on every asset. */
    public ResolvedContract claim(double strike, DoubleFunction<Payoff> payoff, ContractProgress progress) {
        return ResolvedContract.onNotional(contract.notional(), strike, payoff, assets(names), progress);
    }

    private Underlying asset(String name) {
        return market.underlying(
                name, contract.underlyings() != null ? UNDERLYINGS + "/" + names.indexOf(name) : "/market/assets");
    }

    private ObservedAsset observed(String name) {
        return new ObservedAsset(
                asset(name), years, initialLevels.get(name), finalLevels.get(name), "/contract/finalLevels");
    }
}
