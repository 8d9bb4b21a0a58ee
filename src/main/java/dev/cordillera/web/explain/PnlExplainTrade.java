package dev.cordillera.web.explain;

import dev.cordillera.contract.Contract;
import dev.cordillera.facade.Trade;
import dev.cordillera.facade.book.TradeLabel;
import dev.cordillera.failure.Require;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trade whose profit is to be explained.
 *
 * @param id the caller's name for the trade, unique in the book
 * @param contract its terms as on from's date: times in years count from that date, in both markets
 * @param model how the underlyings move. A fit is made to each market's quotes, and a CALIBRATED one is from's
 * @param method how to compute the prices; default AUTO
 * @param smileDynamics what the quotes keep in the step SPOT, and in delta and gamma; default STICKY_STRIKE
 * @param tags the caller's labels, such as its book or desk, for groupBy
 */
public record PnlExplainTrade(
        String id,
        Contract contract,
        ModelSpec model,
        @Nullable MethodSpec method,
        @Nullable SmileDynamics smileDynamics,
        @Nullable Map<String, String> tags) {
    public PnlExplainTrade {
        TradeLabel.checkTags(tags);
        Require.name(id, "id");
    }

    Trade trade() {
        return new Trade(id, contract, model, method, null, null, null, smileDynamics, null, null);
    }
}
