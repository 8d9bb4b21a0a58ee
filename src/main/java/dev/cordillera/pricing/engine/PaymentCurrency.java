package dev.cordillera.pricing.engine;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Currencies;
import dev.cordillera.market.ForeignCurrency;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The currency that a contract pays in, and what that makes of it: a domestic trade, a plain foreign one, or a quanto.
 *
 * @param currency absent if neither the contract nor the market names one
 * @param foreignAsset for a plain foreign trade that is yet to be paid, one of its assets, which holds that currency's rates
 */
record PaymentCurrency(@Nullable String currency, @Nullable String foreignAsset) {
    private static final String POINTER = "/contract/currency";

    /**
     * Refuses a currency that is neither the market's nor that of all the contract's assets.
     *
     * @param assets those that the contract is written on; none once it is paid
     */
    static PaymentCurrency of(@Nullable String stated, List<String> assets, MarketState market) {
        Currencies currencies = market.currencies();
        String domestic = currencies.domestic();
        if (!currencies.isForeign(stated)) {
            for (String asset : stated == null ? assets : List.<String>of()) {
                market.foreignCurrencyOf(asset).ifPresent(own -> {
                    throw new InvalidInput(
                            POINTER,
                            "is required, since " + asset + " is in " + own + " and the market in " + domestic
                                    + "; give " + domestic + " for a quanto, or " + own + " for a plain foreign trade");
                });
            }
            return new PaymentCurrency(domestic != null ? domestic : stated, null);
        }
        for (String asset : assets) {
            String own = market.foreignCurrencyOf(asset).orElse(domestic);
            if (own == null || !own.equalsIgnoreCase(stated)) {
                throw new UnsupportedCombination(
                        POINTER,
                        "is " + stated + " but " + asset + " is in " + own
                                + ", and a quanto pays the market's currency; give "
                                + domestic + ", or send a market whose currency is " + stated + " with " + own
                                + " among its currencies");
            }
        }

        ForeignCurrency entry = currencies
                .entry(stated)
                .orElseThrow(() -> new MissingMarketData(
                        POINTER,
                        "is " + stated + " but the market is in " + domestic + "; add " + stated
                                + " to market.currencies"));
        return new PaymentCurrency(entry.currency(), assets.isEmpty() ? null : assets.get(0));
    }

    /** The price of one unit of its currency at each time. */
    DoubleUnaryOperator discountFactors(MarketState market) {
        return foreignAsset == null
                ? market::discountFactor
                : market.underlying(foreignAsset, "/contract")::discountFactor;
    }

    /** Those of the assets that are in another currency than the payment. */
    List<Underlying> quantoAssets(List<Underlying> assets, MarketState market) {
        return assets.stream()
                .filter(asset -> foreignAsset == null
                        && market.foreignCurrencyOf(asset.name()).isPresent())
                .toList();
    }
}
