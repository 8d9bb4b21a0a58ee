package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** How the underlyings move. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface ModelSpec extends TaggedUnionMember permits SingleAssetSpec, Basket {
    /** The dynamics of these assets, in this order and on their market's clock. References to fits must have been replaced by parameters. */
    Dynamics dynamics(List<Underlying> assets);

    /** Whether an asset's model is one that {@link AssetModel#readsQuotes}. */
    default boolean readsQuotesOf(String asset) {
        return modelOf(asset).filter(AssetModel::readsQuotes).isPresent();
    }

    /** The assets that the model itself names; none for a model of one asset. */
    default List<String> assetNames() {
        return List.of();
    }

    /** The ids of the earlier fits that it refers to. */
    default Stream<String> calibrationIds() {
        return Stream.empty();
    }

    /** The model of one asset; none if it was never given, or is a reference to a fit that the price did not need. */
    Optional<AssetModel> modelOf(String asset);

    /** The same specification with another model for an asset that has one. */
    ModelSpec withModelOf(String asset, AssetModel other);

    /** The correlation of two of the assets that it names. */
    default double correlationOf(String first, String second) {
        return first.equals(second) ? 1 : 0;
    }

    /** Adds to the correlation of the chosen pairs of assets. */
    default ModelSpec correlationShifted(BiPredicate<String, String> chosen, double shift) {
        return this;
    }

    /** The positive parameters that belong to no one asset. */
    default List<ModelParameter> sharedParameters() {
        return List.of();
    }

    /** The same specification with a step added to one of its {@link #sharedParameters}. */
    default ModelSpec sharedParameterShifted(int index, double step) {
        throw new IndexOutOfBoundsException(index);
    }
}
