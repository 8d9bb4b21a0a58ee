package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.QuotedSurface;
import dev.cordillera.model.dynamics.Simulable;
import java.util.List;

/**
 * No model: the asset's quotes, smoothed where they hold arbitrage. It prices what a strip of European options
 * replicates: Europeans, and uncapped variance, corridor, gamma and volatility swaps.
 */
@JsonTypeName("IMPLIED_SURFACE")
public record ImpliedSurface() implements AssetModel {
    @Override
    public Dynamics dynamics(Underlying asset) {
        return Dynamics.offering(new QuotedSurface(asset))
                .lacking(Simulable.class, "quotes alone give no paths, but FIT_TO_QUOTES fits a model that does");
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
