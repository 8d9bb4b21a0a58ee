package dev.cordillera.model;

import dev.cordillera.market.Underlying;
import dev.cordillera.model.logvariance.LogVarianceProcess;

/** A model in which the logarithm of variance is Gaussian. */
public interface LognormalVarianceModel {
    /** The process, with time counted from the asset's valuation time. */
    LogVarianceProcess process(Underlying asset);
}
