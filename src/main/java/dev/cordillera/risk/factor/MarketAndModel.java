package dev.cordillera.risk.factor;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.MarketState;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.engine.ResolvedTrade;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** A market and a model, with the shifts that Greeks and scenarios share. A shift to invalid inputs throws. */
public record MarketAndModel(MarketState market, ModelSpec model) {
    public static MarketAndModel of(ResolvedTrade trade) {
        return new MarketAndModel(trade.market(), trade.model());
    }

    public ResolvedTrade resolve(ResolvedTrade base) {
        return base.moved(market, model);
    }

    public MarketAndModel with(MarketState other) {
        return new MarketAndModel(other, model);
    }

    public MarketAndModel with(ModelSpec other) {
        return new MarketAndModel(market, other);
    }

    public MarketAndModel withModelOf(String asset, UnaryOperator<AssetModel> change) {
        return with(model.withModelOf(asset, change.apply(model.modelOf(asset).orElseThrow())));
    }

    MarketAndModel parameterShifted(String asset, int index, double shift) {
        return withModelOf(asset, own -> own.shifted(index, shift));
    }

    public MarketAndModel volatilityShifted(String asset, double shift) {
        if (model.readsQuotesOf(asset)) {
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
    public static double[] levels(AssetModel model) {
        return model.parameters().stream()
                .filter(parameter -> parameter.domain().volatilityRole() != ModelParameter.VolatilityRole.NONE)
                .mapToDouble(MarketAndModel::asVolatility)
                .toArray();
    }

    public static double asVolatility(ModelParameter level) {
        return level.domain().volatilityRole() == ModelParameter.VolatilityRole.VARIANCE
                ? Math.sqrt(level.value())
                : level.value();
    }

    public static double shifted(ModelParameter parameter, double shift) {
        ModelParameter.VolatilityRole level = parameter.domain().volatilityRole();
        if (level == ModelParameter.VolatilityRole.NONE) {
            return parameter.value();
        }
        double volatility = asVolatility(parameter) + shift;
        if (volatility < 0) {
            throw new InvalidInput(
                    parameter.name(),
                    "is a volatility of " + Require.text(asVolatility(parameter)) + ", and would fall below 0");
        }
        return level == ModelParameter.VolatilityRole.VARIANCE ? volatility * volatility : volatility;
    }

    /** Adds to the correlation of the chosen pairs of assets. */
    public MarketAndModel correlationShifted(BiPredicate<String, String> chosen, double shift) {
        return with(model.correlationShifted(chosen, shift));
    }
}
