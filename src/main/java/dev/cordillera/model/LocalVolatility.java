package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.QuotedSurface;
import dev.cordillera.model.localvolatility.LocalVolatilityPaths;
import dev.cordillera.model.localvolatility.SurfaceMarginals;
import java.util.List;

/**
 * Dupire's local volatility, fitted to the asset's quotes. It is the surface that IMPLIED_SURFACE reads, with paths: it reprices the quotes,
 * and its forward smiles are flatter than the market's.
 */
@JsonTypeName("LOCAL_VOLATILITY")
public record LocalVolatility() implements AssetModel {
    @Override
    public Dynamics dynamics(Underlying asset) {
        SurfaceMarginals marginals = new SurfaceMarginals(asset);
        return Dynamics.offering(new QuotedSurface(asset), marginals, new LocalVolatilityPaths(marginals));
    }

    @Override
    public boolean readsQuotes() {
        return true;
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of();
    }

    @Override
    public AssetModel with(double[] values) {
        return this;
    }
}
