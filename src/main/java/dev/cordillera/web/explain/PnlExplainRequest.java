package dev.cordillera.web.explain;

import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.facade.book.TradeLabel;
import dev.cordillera.facade.explain.MarketPair;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.web.json.IsolatedEntry;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two markets and a book.
 *
 * @param from the earlier market, with its valuationDate
 * @param to the market of the same date or a later one, with the fixings in between
 * @param trades what to explain; a malformed one fails alone
 * @param predict whether to set the first day's Greeks against the steps, which is most of the work; default true
 * @param groupBy names of tags; the totals are repeated for each combination of their values
 */
public record PnlExplainRequest(
        Market from,
        Market to,
        List<IsolatedEntry<PnlExplainTrade>> trades,
        @Nullable Boolean predict,
        @Nullable List<String> groupBy) {
    public PnlExplainRequest {
        Require.size(trades, 0, Limits.TRADES, "trades");
        Require.distinct(
                trades, trade -> Objects.<Object>requireNonNullElseGet(trade.id(), Object::new), "trades", "/id");
        TradeLabel.checkGroupBy(groupBy);
    }

    boolean predicting() {
        return !Boolean.FALSE.equals(predict);
    }

    MarketPair markets() {
        return MarketPair.of(
                from,
                to,
                trades.stream()
                        .flatMap(trade -> trade.value().stream())
                        .map(PnlExplainTrade::trade)
                        .toList());
    }

    TotalsPlan totalsPlan() {
        return new TotalsPlan(
                trades.stream()
                        .map(trade -> new TradeLabel(
                                trade.id(),
                                trade.value().map(PnlExplainTrade::tags).orElse(trade.tags())))
                        .toList(),
                Objects.requireNonNullElse(groupBy, List.of()),
                null,
                0);
    }
}
