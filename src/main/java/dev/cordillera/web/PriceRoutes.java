package dev.cordillera.web;

import dev.cordillera.contract.Contract;
import dev.cordillera.contract.cliquet.CliquetContract;
import dev.cordillera.contract.mountain.MountainRange;
import dev.cordillera.contract.scripted.ScriptedContract;
import dev.cordillera.contract.vanilla.VanillaContract;
import dev.cordillera.contract.variance.OptionOnVariance;
import dev.cordillera.contract.variance.SwapOnVariance;
import dev.cordillera.contract.vix.VolatilityIndexContract;
import dev.cordillera.market.TaggedUnionMember;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Which route prices which contracts. */
final class PriceRoutes {
    static final String VARIANCE_SWAPS = "/v1/variance-swaps/price";
    static final String VARIANCE_OPTIONS = "/v1/variance-options/price";
    static final String MOUNTAIN_RANGES = "/v1/mountain-ranges/price";
    static final String CLIQUETS = "/v1/cliquets/price";
    static final String SCRIPTED_CONTRACTS = "/v1/scripted-contracts/price";
    static final String VANILLA_OPTIONS = "/v1/vanilla-options/price";

    static final String VOLATILITY_INDICES = "/v1/volatility-indices/price";

    private static final Map<Class<? extends Contract>, String> BY_UNION = Map.of(
            SwapOnVariance.class,
            VARIANCE_SWAPS,
            OptionOnVariance.class,
            VARIANCE_OPTIONS,
            MountainRange.class,
            MOUNTAIN_RANGES,
            CliquetContract.class,
            CLIQUETS,
            ScriptedContract.class,
            SCRIPTED_CONTRACTS,
            VanillaContract.class,
            VANILLA_OPTIONS,
            VolatilityIndexContract.class,
            VOLATILITY_INDICES);

    private static final Map<String, String> BY_TYPE = BY_UNION.entrySet().stream()
            .flatMap(route -> TaggedUnionMember.members(route.getKey()).stream()
                    .map(member -> Map.entry(TaggedUnionMember.typeOf(member), route.getValue())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private PriceRoutes() {}

    /** The route that prices contracts of this type. */
    static Optional<String> of(String type) {
        return Optional.ofNullable(BY_TYPE.get(type));
    }
}
