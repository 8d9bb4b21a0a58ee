package dev.cordillera.risk;

import dev.cordillera.model.ModelParameter;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.GreekDefinition.WeightedDerivative;
import dev.cordillera.risk.factor.MarketAndModel;
import dev.cordillera.risk.factor.RiskFactor;
import dev.cordillera.risk.factor.RiskFactors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Expands each Greek's name, for one trade, into its rows and the partial derivatives behind them. */
final class GreekDefinitions {

    private final MarketAndModel base;
    private final RiskFactors riskFactors;

    private final List<String> assets;
    private final FxGreeks fx;

    GreekDefinitions(ResolvedTrade trade) {
        this.base = MarketAndModel.of(trade);
        this.riskFactors = new RiskFactors(trade);

        this.assets = trade.contract().assetsIn(trade.market(), trade.model().assetNames());
        this.fx = new FxGreeks(trade, riskFactors);
    }

    List<GreekDefinition> of(GreekName name, String pointer, PricedTrade price, CalibrationJacobians fits) {
        Function<String, FairVolatilityGreeks> fair =
                asset -> new FairVolatilityGreeks(price, riskFactors, asset, pointer);
        return switch (name) {
            case FAIR_VEGA -> byModel(name, fair.andThen(FairVolatilityGreeks::vega));
            case FAIR_VOLGA -> byModel(name, fair.andThen(FairVolatilityGreeks::volga));
            case FAIR_VANNA -> byModel(name, fair.andThen(FairVolatilityGreeks::vanna));
            case VARIANCE_SWAP_DELTA -> byModel(name, fair.andThen(FairVolatilityGreeks::varianceSwaps));
            case MARKET_VEGA, SKEW, QUOTE_VEGA, VEGA_GRID -> {
                QuoteGreeks quotes = new QuoteGreeks(price.trade(), riskFactors, fits, name, pointer);
                yield assets.stream().flatMap(quotes::rows).toList();
            }
            case FX_DELTA -> fx.deltas(price.presentValue());
            default -> beforePricing(name);
        };
    }

    /**
     * The rows as far as they are known before the price and the calibration Jacobians are. The list of a Greek's
     * derivatives may be incomplete.
     */
    List<GreekDefinition> beforePricing(GreekName name) {
        return switch (name) {
            case DELTA -> byAsset(name, asset -> List.of(WeightedDerivative.of(1, riskFactors.spot(asset))));
            case GAMMA ->
                byAsset(
                        name,
                        asset -> List.of(WeightedDerivative.of(1, riskFactors.spot(asset), riskFactors.spot(asset))));
            case VEGA -> byModel(name, asset -> List.of(WeightedDerivative.of(1, riskFactors.volatility(asset))));
            case VOLGA ->
                byModel(
                        name,
                        asset -> List.of(WeightedDerivative.of(
                                1, riskFactors.volatility(asset), riskFactors.volatility(asset))));
            case VANNA ->
                byModel(
                        name,
                        asset -> List.of(
                                WeightedDerivative.of(1, riskFactors.spot(asset), riskFactors.volatility(asset))));
            case FAIR_VEGA, FAIR_VOLGA, FAIR_VANNA, VARIANCE_SWAP_DELTA ->
                byModel(name, asset -> List.of(WeightedDerivative.of(1, riskFactors.presentVolatility(asset))));
            case QUOTE_VEGA, MARKET_VEGA, VEGA_GRID, SKEW, FX_DELTA -> List.of();
            case DIVIDEND -> byModel(name, asset -> List.of(WeightedDerivative.of(1, riskFactors.dividend(asset))));
            case CROSS_GAMMA ->
                pairs(
                        name,
                        assets,
                        (one, other) -> WeightedDerivative.of(1, riskFactors.spot(one), riskFactors.spot(other)));
            case FX_VEGA -> fx.vegas();
            case FX_CORRELATION -> fx.correlations();
            case THETA ->
                List.of(GreekDefinition.of(
                        name,
                        null,
                        riskFactors.time().stream()
                                .map(time -> WeightedDerivative.of(1, time))
                                .toList()));
            case RHO -> List.of(GreekDefinition.of(name, null, List.of(WeightedDerivative.of(1, riskFactors.rate()))));
            case CORRELATION ->
                pairs(
                        name,
                        modelled().toList(),
                        (one, other) -> WeightedDerivative.of(1, riskFactors.correlation(one, other)));
            case PARAMETERS ->
                Stream.concat(modelled().flatMap(this::parameters), sharedParameters())
                        .toList();
        };
    }

    private Stream<String> modelled() {
        return assets.stream().filter(riskFactors::modelled);
    }

    private List<GreekDefinition> byAsset(GreekName name, Function<String, List<WeightedDerivative>> terms) {
        return assets.stream()
                .map(asset -> GreekDefinition.of(name, asset, terms.apply(asset)))
                .toList();
    }

    private List<GreekDefinition> byModel(GreekName name, Function<String, List<WeightedDerivative>> terms) {
        return byAsset(name, asset -> riskFactors.modelled(asset) ? terms.apply(asset) : List.of());
    }

    private static List<GreekDefinition> pairs(
            GreekName name, List<String> names, BiFunction<String, String, WeightedDerivative> term) {
        List<GreekDefinition> pairs = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (String other : names.subList(i + 1, names.size())) {
                List<WeightedDerivative> terms = List.of(term.apply(names.get(i), other));
                pairs.add(new GreekDefinition(name, names.get(i), other, null, null, terms));
            }
        }
        return pairs;
    }

    private Stream<GreekDefinition> parameters(String asset) {
        List<ModelParameter> parameters =
                base.model().modelOf(asset).orElseThrow().parameters();
        return IntStream.range(0, parameters.size())
                .mapToObj(i -> parameter(asset, parameters.get(i).name(), riskFactors.parameter(asset, i)));
    }

    private Stream<GreekDefinition> sharedParameters() {
        List<ModelParameter> shared = base.model().sharedParameters();
        return IntStream.range(0, shared.size())
                .mapToObj(i -> parameter(null, shared.get(i).name(), riskFactors.sharedParameter(i)));
    }

    private static GreekDefinition parameter(@Nullable String asset, String name, RiskFactor riskFactor) {
        return new GreekDefinition(
                GreekName.PARAMETERS, asset, null, name, null, List.of(WeightedDerivative.of(1, riskFactor)));
    }
}
