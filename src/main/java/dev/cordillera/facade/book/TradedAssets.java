package dev.cordillera.facade.book;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.SingleAssetContract;
import dev.cordillera.contract.variance.DispersionSwap;
import dev.cordillera.facade.TradeTerms;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.YearFractions;
import dev.cordillera.model.ModelSpec;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the assets that a book's open trades are written on, before any is priced. */
final class TradedAssets {
    private final MarketState market;
    private final Set<String> names = new LinkedHashSet<>();

    private TradedAssets(MarketState market) {
        this.market = market;
    }

    /** In order of first appearance. */
    static List<String> of(List<? extends TradeTerms> trades, MarketState market) {
        TradedAssets found = new TradedAssets(market);
        for (TradeTerms trade : trades) {
            if (trade.contract() instanceof DispersionSwap swap) {
                swap.legs().forEach(leg -> found.add(leg, trade.model()));
            } else {
                found.add((PayoffContract) trade.contract(), trade.model());
            }
        }
        return List.copyOf(found.names);
    }

    private void add(PayoffContract contract, ModelSpec model) {
        try {
            List<String> own = assetsOf(contract, model);
            if (!names.containsAll(own) && !YearFractions.past(contract.paymentTime(market.axis()))) {
                names.addAll(own);
            }
        } catch (Failure failsAlone) {
            // The trade gets this problem on its own row, when it is priced.
        }
    }

    private List<String> assetsOf(PayoffContract contract, ModelSpec model) {
        if (contract instanceof SingleAssetContract single && single.underlying() != null) {
            return List.of(single.underlying());
        }
        List<String> own = contract.assetsIn(market, model.assetNames());
        // One that names no underlying in a market of several is refused, and must not ask them all for a history.
        return contract instanceof SingleAssetContract && own.size() > 1 ? List.of() : own;
    }
}
