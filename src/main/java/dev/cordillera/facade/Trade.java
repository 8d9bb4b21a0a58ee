package dev.cordillera.facade;

import dev.cordillera.contract.Contract;
import dev.cordillera.facade.solve.Solve;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreekUnits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A price request without its market. */
public record Trade(
        @Nullable String id,
        Contract contract,
        ModelSpec model,
        @Nullable MethodSpec method,
        @Nullable List<GreekName> greeks,
        @Nullable GreekEstimator greekEstimator,
        @Nullable GreekUnits greekUnits,
        @Nullable SmileDynamics smileDynamics,
        @Nullable List<Double> strikeLadder,
        @Nullable Solve solve)
        implements TradeTerms {
    public Trade {
        Require.name(id, "/id");
        Require.distinct(greeks, name -> name, "/greeks", "");
        Require.size(strikeLadder, 0, Limits.LADDER_STRIKES, "/strikeLadder");
    }

    Trade with(Contract otherTerms, ModelSpec otherModel) {
        return new Trade(
                id,
                otherTerms,
                otherModel,
                method,
                greeks,
                greekEstimator,
                greekUnits,
                smileDynamics,
                strikeLadder,
                solve);
    }
}
