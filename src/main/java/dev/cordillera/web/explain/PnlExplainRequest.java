package dev.cordillera.web.explain;

import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.facade.book.TradeLabel;
import dev.cordillera.facade.explain.MarketPair;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.web.json.IsolatedEntry;
import dev.cordillera.web.market.StoredMarkets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two markets and a book.
 *
 * @param from the earlier market, with its valuationDate
 * @param fromMarketId a stored market, in place of from
 * @param to the market of the same date or a later one, with the fixings in between
 * @param toMarketId a stored market, in place of to
 * @param trades what to explain; a malformed one fails alone
 * @param predict whether to set the first day's Greeks against the steps, which is most of the work; default true
 * @param groupBy names of tags; the totals are repeated for each combination of their values
 */
public record PnlExplainRequest(
        @Nullable Market from,
        @Nullable String fromMarketId,
        @Nullable Market to,
        @Nullable String toMarketId,
        List<IsolatedEntry<PnlExplainTrade>> trades,
        @Nullable Boolean predict,
        @Nullable List<String> groupBy) {
    public PnlExplainRequest {
        Require.name(fromMarketId, "fromMarketId");
        Require.name(toMarketId, "toMarketId");
        Require.exactlyOne(from, "from", fromMarketId, "fromMarketId");
        Require.exactlyOne(to, "to", toMarketId, "toMarketId");
        Require.size(trades, 0, Limits.TRADES, "trades");
        Require.distinct(
                trades, trade -> Objects.<Object>requireNonNullElseGet(trade.id(), Object::new), "trades", "/id");
        TradeLabel.checkGroupBy(groupBy);
    }

    boolean predicting() {
        return !Boolean.FALSE.equals(predict);
    }

    MarketPair markets(StoredMarkets stored) {
        return MarketPair.of(
                stored.resolve(from, fromMarketId, "/fromMarketId"),
                stored.resolve(to, toMarketId, "/toMarketId"),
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
