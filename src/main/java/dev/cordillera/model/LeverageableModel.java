package dev.cordillera.model;

/** A model whose variance a leverage function can scale. */
public sealed interface LeverageableModel extends AssetModel, StochasticSpec permits Heston, BergomiTwoFactor {
    /** The model that is leveraged: this one with its volatility of volatility multiplied by a mixing weight. */
    LeverageableModel mixed(double mixing);

    @Override
    LeverageableModel with(double[] values);
}
