package dev.cordillera.contract.variance;

import dev.cordillera.contract.SuspectUnits;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A variance or volatility swap. */
public sealed interface SwapOnVariance extends VarianceContract permits VarianceSwap, VolatilitySwap {
    /** Cap on realised volatility, as a multiple of the volatility strike, such as 2.5; default none. */
    @Nullable
    Double capMultiple();

    @Override
    default List<Warning> termWarnings(MarketState market, int periods) {
        List<Warning> warnings = new ArrayList<>();
        if (Objects.equals(capMultiple(), 1.0)) {
            warnings.add(SuspectUnits.capOnAllGains(
                    "capMultiple", 1, "which caps at the strike itself, ", "the usual multiple is 2.5"));
        }
        warnings.addAll(VarianceContract.super.termWarnings(market, periods));
        return warnings;
    }
}
