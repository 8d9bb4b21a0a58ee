package dev.cordillera.contract.variance;

import org.jspecify.annotations.Nullable;

/** A variance or volatility swap. */
public sealed interface SwapOnVariance extends VarianceContract permits VarianceSwap, VolatilitySwap {
    /** Cap on realised volatility, as a multiple of the volatility strike, such as 2.5; default none. */
    @Nullable
    Double capMultiple();
}
