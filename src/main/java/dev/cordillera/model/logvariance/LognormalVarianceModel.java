package dev.cordillera.model.logvariance;

import dev.cordillera.market.Underlying;

/** A model in which the logarithm of variance is Gaussian. */
public interface LognormalVarianceModel {
    /** The process, with time counted from the asset's valuation time. */
    LogVarianceProcess process(Underlying asset);
}
