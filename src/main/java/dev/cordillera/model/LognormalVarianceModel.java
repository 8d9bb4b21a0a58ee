package dev.cordillera.model;

import dev.cordillera.market.Underlying;
import dev.cordillera.model.logvariance.LogVarianceProcess;

/** A model in which the logarithm of variance is Gaussian. */
public interface LognormalVarianceModel {
    /** The process, on the asset's clock. */
    LogVarianceProcess process(Underlying asset);
}
