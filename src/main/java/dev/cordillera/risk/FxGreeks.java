package dev.cordillera.risk;

import dev.cordillera.market.Underlying;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.GreekDefinition.WeightedDerivative;
import dev.cordillera.risk.factor.RiskFactors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a trade's Greeks to exchange rates, their volatilities and their correlations with the assets. */
record FxGreeks(ResolvedTrade trade, RiskFactors riskFactors) {
    /** A plain foreign trade is worth fxRate times its presentValue in the market's currency. A quanto does not read fxRate. */
    List<GreekDefinition> deltas(Estimate presentValue) {
        if (trade.market().currencies().isForeign(trade.currency())) {
            return List.of(row(GreekName.FX_DELTA, trade.currency(), List.of(), presentValue));
        }
        return assetByCurrency().keySet().stream()
                .map(currency -> row(GreekName.FX_DELTA, currency, List.of(), Estimate.known(0)))
                .toList();
    }

    List<GreekDefinition> vegas() {
        return assetByCurrency().entrySet().stream()
                .map(each -> row(
                        GreekName.FX_VEGA,
                        each.getKey(),
                        List.of(WeightedDerivative.of(1, riskFactors.fxVolatility(each.getValue()))),
                        Estimate.known(0)))
                .toList();
    }

    List<GreekDefinition> correlations() {
        return trade.quantoAssets().stream()
                .map(asset -> GreekDefinition.of(
                        GreekName.FX_CORRELATION,
                        asset.name(),
                        List.of(WeightedDerivative.of(1, riskFactors.fxCorrelation(asset)))))
                .toList();
    }

    /** A quanto's foreign currencies, as the market spells them, each with its first asset. */
    private Map<String, Underlying> assetByCurrency() {
        Map<String, Underlying> first = new LinkedHashMap<>();
        for (Underlying asset : trade.quantoAssets()) {
            first.putIfAbsent(trade.market().currencies().entryOf(asset).currency(), asset);
        }
        return first;
    }

    private static GreekDefinition row(
            GreekName name, @Nullable String currency, List<WeightedDerivative> terms, Estimate constant) {
        return new GreekDefinition(name, null, null, null, null, null, currency, terms, constant);
    }
}
