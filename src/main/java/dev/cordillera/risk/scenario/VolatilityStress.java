package dev.cordillera.risk.scenario;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuotedVolatilities;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.risk.factor.MarketAndModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One scenario's shift of volatility. Where it would take only some of an asset's levels below zero, those stop there.
 * A Greek's bump must not do so, since its difference is divided by the whole bump.
 */
final class VolatilityStress {
    /** Levels named in the warning, which every trade of a batch may repeat for every scenario. */
    private static final int MOST_NAMED = 3;

    private final double shift;
    private final String pointer;
    private final List<String> floored = new ArrayList<>();

    VolatilityStress(double shift, String pointer) {
        this.shift = shift;
        this.pointer = pointer;
    }

    /** Throws if all of the asset's levels would fall below zero. */
    MarketAndModel applied(MarketAndModel state, Underlying asset) {
        if (shift > 0) {
            return state.volatilityShifted(asset.name(), shift);
        }
        return state.model().readsQuotesOf(asset.name()) ? onQuotes(state, asset) : onParameters(state, asset.name());
    }

    private MarketAndModel onParameters(MarketAndModel state, String asset) {
        AssetModel model = state.model().modelOf(asset).orElseThrow();
        List<ModelParameter> parameters = model.parameters();
        List<ModelParameter> belowZero =
                parameters.stream().filter(this::fallsBelowZero).toList();
        if (belowZero.isEmpty() || belowZero.size() == MarketAndModel.levels(model).length) {
            return state.volatilityShifted(asset, shift);
        }
        belowZero.forEach(level -> floored.add(level.name() + " of " + asset));
        // A model of log variance has no zero, so the floor is the least of the parameter's domain.
        double[] values = parameters.stream()
                .mapToDouble(each -> fallsBelowZero(each) ? each.domain().min() : MarketAndModel.shifted(each, shift))
                .toArray();
        return state.withModelOf(asset, own -> own.with(values));
    }

    private boolean fallsBelowZero(ModelParameter parameter) {
        return parameter.domain().volatilityRole() != ModelParameter.VolatilityRole.NONE
                && MarketAndModel.asVolatility(parameter) + shift < 0;
    }

    private MarketAndModel onQuotes(MarketAndModel state, Underlying asset) {
        QuotedVolatilities quotes = QuotedVolatilities.of(asset);
        int belowZero = quotes.countUpTo(-shift);
        MarketAndModel shifted = state.volatilityShifted(asset.name(), shift);
        if (belowZero == 0) {
            return shifted;
        }
        if (belowZero == quotes.count()) {
            throw new InvalidInput("quotes", "would all fall to a volatility of 0 or below");
        }
        floored.add(belowZero + " of the " + quotes.count() + " quotes of " + asset.name());
        return shifted.with(shifted.market().quotesFloored(asset.name()));
    }

    /** Names what has stopped at zero, if anything has. */
    Optional<Warning> warning() {
        if (floored.isEmpty()) {
            return Optional.empty();
        }
        String named = floored.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        String others = floored.size() > MOST_NAMED ? " and " + (floored.size() - MOST_NAMED) + " more" : "";
        return Optional.of(new Warning(
                "SHIFT_FLOORED",
                pointer + " is " + Require.text(shift) + ", which would take " + named + others
                        + " below a volatility of 0; each stopped there, and the rest moved in full"));
    }
}
