package dev.cordillera.contract.variance;

import dev.cordillera.market.OptionType;

/** An option on realised variance or volatility. */
public sealed interface OptionOnVariance extends VarianceContract permits VarianceOption, VolatilityOption {
    /** Call or put. */
    OptionType optionType();
}
