package dev.cordillera.model;

import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import java.util.List;

/** A model of one asset with all its parameters given. */
public sealed interface AssetModel extends SingleAssetSpec
        permits BlackScholes, //
                ThreeHalves,
                MinimalMarket,
                LogOu,
                Bergomi,
                ForwardVarianceModel,
                HullWhite,
                Sabr,
                Merton,
                ImpliedSurface,
                SmileScenarios,
                Bates,
                VarianceGamma,
                VgSato,
                LocalVolatility,
                LocalStochastic,
                LeverageableModel {
    /** Its capabilities, with times in its own years, which the market's {@link TradingClock} counts. */
    Dynamics dynamics(Underlying asset);

    /** Its capabilities as pricers use them, with times in calendar years. */
    default Dynamics dynamicsOnClock(Underlying asset) {
        return dynamics(asset).onClock(asset.axis().clock());
    }
    /**
     * Whether the model takes its volatility level from the option quotes, so that a volatility shift must be applied
     * through {@code MarketState.quotesShifted}.
     */
    default boolean readsQuotes() {
        return false;
    }

    /** The numbers that Greeks, scenarios and fits may move. */
    List<ModelParameter> parameters();

    /** The same model with other values, in the order of {@link #parameters}. */
    AssetModel with(double[] values);

    /** The values of {@link #parameters}, in a new array. */
    default double[] values() {
        return parameters().stream().mapToDouble(ModelParameter::value).toArray();
    }

    /** The same model with a step added to one parameter. */
    default AssetModel shifted(int parameter, double step) {
        double[] values = values();
        values[parameter] += step;
        return with(values);
    }

    @Override
    default AssetModel resolved() {
        return this;
    }
}
