package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.basket.BasketPaths;
import dev.cordillera.model.basket.Correlation;
import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.model.dynamics.Dynamics;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Several assets, joined by correlating the Brownian motions that drive their spots. A contract may use some of them.
 *
 * @param marginals the model of each asset
 * @param correlation symmetric, positive semi-definite matrix in the marginals' order; default no correlation
 */
@JsonTypeName("BASKET")
public record Basket(List<Marginal> marginals, @Nullable List<List<Double>> correlation) implements ModelSpec {
    public Basket {
        Require.size(marginals, 1, Limits.BASKET_ASSETS, "marginals");
        Require.distinct(marginals, Marginal::asset, "marginals", "/asset");
        if (correlation != null) {
            Correlation.check(correlation, marginals.size(), "correlation");
        }
    }

    @Override
    public List<String> assetNames() {
        return marginals.stream().map(Marginal::asset).toList();
    }

    /** The same basket with other marginals, in the same order. */
    public Basket withMarginals(List<Marginal> others) {
        return new Basket(others, correlation);
    }

    @Override
    public Dynamics dynamics(List<Underlying> assets) {
        int[] chosen = assets.stream().mapToInt(this::indexOf).toArray();
        if (chosen.length == 1) {
            return marginals.get(chosen[0]).model().dynamics(assets);
        }
        List<BasketMember> members = new ArrayList<>();
        for (int i = 0; i < chosen.length; i++) {
            AssetModel model = marginals.get(chosen[i]).model().resolved();
            String pointer = "/model/marginals/" + chosen[i] + "/model";
            members.add(model.dynamics(assets.get(i))
                    .find(BasketMember.class)
                    .orElseThrow(() -> new UnsupportedCombination(
                            pointer, model.type() + " cannot be a marginal; use BLACK_SCHOLES, MERTON, HESTON or BATES")));
        }
        return Dynamics.offering(new BasketPaths(members, Correlation.among(correlation, chosen)));
    }

    private int indexOf(Underlying asset) {
        int index = assetNames().indexOf(asset.name());
        Require.that(index >= 0, "/model/marginals", "has no marginal for " + asset.name() + "; add one");
        return index;
    }
}
