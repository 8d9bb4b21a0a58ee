package dev.cordillera.contract.variance;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variance or volatility swap on one asset. */
@JsonSubTypes({
    @JsonSubTypes.Type(VarianceSwap.class),
    @JsonSubTypes.Type(VolatilitySwap.class),
    @JsonSubTypes.Type(VolatilityAverageSwap.class)
})
public sealed interface DispersionLeg extends SwapOnVariance, VarianceContract
        permits VarianceSwap, VolatilitySwap, VolatilityAverageSwap {
    /** Cap on realised volatility, as a multiple of the volatility strike, such as 2.5; default none. */
    @Nullable
    Double capMultiple();

    @Override
    default List<Warning> termWarnings(List<Underlying> assets, double[] observations) {
        return VarianceTerms.warnings(this, capMultiple(), observations.length - 1);
    }
}
