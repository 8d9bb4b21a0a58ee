package dev.cordillera.contract.mountain;

import dev.cordillera.contract.MultiAssetContract;
import dev.cordillera.contract.ScheduledContract;
import org.jspecify.annotations.Nullable;

/** A contract on the performances P of a basket: each asset over its initial level. It pays notional times an amount. */
public sealed interface MountainRange extends MultiAssetContract, ScheduledContract
        permits FinalPerformanceRange, Himalaya {

    /** Amount in currency. */
    double notional();

    /** Multiplies the performance part of the payment, a decimal; default 1. */
    @Nullable
    Double participation();
}
