package dev.cordillera.risk;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.MarketState;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Basket;
import dev.cordillera.model.Marginal;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.model.Parameter;
import dev.cordillera.pricing.engine.Holding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A market and a model, with the shifts that Greeks and scenarios share. A shift to invalid inputs throws. */
record State(MarketState market, ModelSpec model) {
    static State of(Holding holding) {
        return new State(holding.market(), holding.model());
    }

    Holding holding(Holding base) {
        return base.moved(market, model);
    }

    State with(MarketState other) {
        return new State(other, model);
    }

    /** The model of one asset; none if the price did not need it, so that it was never given or fitted. */
    Optional<AssetModel> modelOf(String asset) {
        ModelSpec own = model;
        if (model instanceof Basket basket) {
            int index = basket.assetNames().indexOf(asset);
            own = index < 0 ? model : basket.marginals().get(index).model();
        }
        return own instanceof AssetModel found ? Optional.of(found) : Optional.empty();
    }

    State withModelOf(String asset, UnaryOperator<AssetModel> change) {
        AssetModel changed = change.apply(modelOf(asset).orElseThrow());
        if (!(model instanceof Basket basket)) {
            return new State(market, changed);
        }
        List<Marginal> marginals = new ArrayList<>(basket.marginals());
        marginals.set(basket.assetNames().indexOf(asset), new Marginal(asset, changed));
        return new State(market, basket.withMarginals(marginals));
    }

    State parameterShifted(String asset, int index, double shift) {
        return withModelOf(asset, own -> own.shifted(index, shift));
    }

    State volatilityShifted(String asset, double shift) {
        if (model.readsQuotes()) {
            return with(market.quotesShifted(asset::equals, expiry -> shift));
        }
        return withModelOf(asset, own -> {
            if (levels(own).length == 0) {
                throw new UnsupportedCombination(
                        "/model", own.type() + " has no volatility to shift; ask for the PARAMETERS Greek instead");
            }
            return own.with(own.parameters().stream()
                    .mapToDouble(parameter -> shifted(parameter, shift))
                    .toArray());
        });
    }

    /** The model's level parameters, read as volatilities. */
    static double[] levels(AssetModel model) {
        return model.parameters().stream()
                .filter(parameter -> parameter.domain().level() != Parameter.Level.NONE)
                .mapToDouble(State::asVolatility)
                .toArray();
    }

    static double asVolatility(Parameter level) {
        return level.domain().level() == Parameter.Level.VARIANCE ? Math.sqrt(level.value()) : level.value();
    }

    static double shifted(Parameter parameter, double shift) {
        Parameter.Level level = parameter.domain().level();
        if (level == Parameter.Level.NONE) {
            return parameter.value();
        }
        double volatility = asVolatility(parameter) + shift;
        if (volatility < 0) {
            throw new InvalidInput(
                    parameter.name(),
                    "is a volatility of " + Require.text(asVolatility(parameter)) + ", and would fall below 0");
        }
        return level == Parameter.Level.VARIANCE ? volatility * volatility : volatility;
    }

    /** Adds to the correlation of the chosen pairs of a basket. */
    State correlationShifted(BiPredicate<String, String> chosen, double shift) {
        if (!(model instanceof Basket basket)) {
            return this;
        }
        List<String> names = basket.assetNames();
        List<List<Double>> matrix = IntStream.range(0, names.size())
                .mapToObj(i -> IntStream.range(0, names.size())
                        .mapToObj(j -> correlation(basket, i, j)
                                + (i != j && chosen.test(names.get(i), names.get(j)) ? shift : 0))
                        .toList())
                .toList();
        return new State(market, basket.withCorrelation(matrix));
    }

    static double correlation(Basket basket, int i, int j) {
        List<List<Double>> matrix = basket.correlation();
        return matrix != null ? matrix.get(i).get(j) : i == j ? 1 : 0;
    }
}
