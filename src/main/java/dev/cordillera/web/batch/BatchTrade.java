package dev.cordillera.web.batch;

import dev.cordillera.contract.Contract;
import dev.cordillera.facade.TradeTerms;
import dev.cordillera.facade.book.TradeLabel;
import dev.cordillera.facade.solve.Solve;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreekUnits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A price request without its market.
 *
 * @param id the caller's name for the trade, unique in the batch
 * @param tags the caller's labels, such as its book or desk, for groupBy and the CSV; they do not change its result
 */
public record BatchTrade(
        String id,
        Contract contract,
        ModelSpec model,
        @Nullable MethodSpec method,
        @Nullable List<GreekName> greeks,
        @Nullable GreekEstimator greekEstimator,
        @Nullable GreekUnits greekUnits,
        @Nullable SmileDynamics smileDynamics,
        @Nullable List<Double> strikeLadder,
        @Nullable Solve solve,
        @Nullable Map<String, String> tags)
        implements TradeTerms {
    public BatchTrade {
        TradeLabel.checkTags(tags);
    }
}
