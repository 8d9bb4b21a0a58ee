package dev.cordillera.risk.scenario;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuotedVolatilities;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.risk.factor.MarketAndModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One scenario's shifts of volatility. Where one would take only some of an asset's levels below zero, those stop there.
 * A Greek's bump must not do so, since its difference is divided by the whole bump. It throws if all would fall below zero.
 */
final class VolatilityStress {
    /** Levels named in a warning, which every trade of a batch may repeat for every scenario. */
    private static final int MOST_NAMED = 3;

    /** What has stopped at zero, by the field that took it there. */
    private final Map<String, List<String>> floored = new LinkedHashMap<>();

    /** Makes a move, and blames the field at a pointer if the model is then invalid. */
    static MarketAndModel blaming(String pointer, Supplier<MarketAndModel> move) {
        try {
            return move.get();
        } catch (InvalidInput e) {
            throw new InvalidInput(
                    pointer, "is too large for this trade's model, whose " + e.pointer() + " " + e.getMessage());
        }
    }

    /** Adds the move's level to the model's level parameters. */
    MarketAndModel onParameters(MarketAndModel state, String asset, VolatilityMove move) {
        return move.level() == 0 ? state : blaming(move.pointer(), () -> shiftedParameters(state, asset, move));
    }

    private MarketAndModel shiftedParameters(MarketAndModel state, String asset, VolatilityMove move) {
        double shift = move.level();
        AssetModel model = state.model().modelOf(asset).orElseThrow();
        List<ModelParameter> parameters = model.parameters();
        List<ModelParameter> belowZero =
                parameters.stream().filter(each -> fallsBelowZero(each, shift)).toList();
        if (belowZero.isEmpty() || belowZero.size() == MarketAndModel.levels(model).length) {
            return state.volatilityShifted(asset, shift);
        }
        belowZero.forEach(level -> noteFloored(move, level.name() + " of " + asset));
        // A model of log variance has no zero, so the floor is the least of the parameter's domain.
        double[] values = parameters.stream()
                .mapToDouble(
                        each -> fallsBelowZero(each, shift) ? each.domain().min() : MarketAndModel.shifted(each, shift))
                .toArray();
        return state.withModelOf(asset, own -> own.with(values));
    }

    private static boolean fallsBelowZero(ModelParameter parameter, double shift) {
        return parameter.domain().volatilityRole() != ModelParameter.VolatilityRole.NONE
                && MarketAndModel.asVolatility(parameter) + shift < 0;
    }

    /** Adds the whole move to the quotes that the model reads. */
    MarketAndModel onQuotes(MarketAndModel state, Underlying asset, VolatilityMove move) {
        return move.isZero()
                ? state
                : blaming(move.pointer(), () -> state.with(shiftedQuotes(state.market(), asset, move)));
    }

    private MarketState shiftedQuotes(MarketState market, Underlying asset, VolatilityMove move) {
        QuotedVolatilities quotes = QuotedVolatilities.of(asset);
        int belowZero = quotes.countTakenToZero(move.onQuotes());
        MarketState shifted = market.quotesShifted(asset.name()::equals, move.onQuotes());
        if (belowZero == 0) {
            return shifted;
        }
        if (belowZero == quotes.count()) {
            throw new InvalidInput("quotes", "would all fall to a volatility of 0 or below");
        }
        noteFloored(move, belowZero + " of the " + quotes.count() + " quotes of " + asset.name());
        return shifted.quotesFloored(asset.name());
    }

    private void noteFloored(VolatilityMove move, String what) {
        floored.computeIfAbsent(move.pointer(), pointer -> new ArrayList<>()).add(what);
    }

    /** Names what has stopped at zero. */
    List<Warning> warnings() {
        return floored.entrySet().stream()
                .map(entry -> warning(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Warning warning(String pointer, List<String> levels) {
        String named = levels.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        String others = levels.size() > MOST_NAMED ? " and " + (levels.size() - MOST_NAMED) + " more" : "";
        return new Warning(
                "SHIFT_FLOORED",
                pointer + " would take " + named + others
                        + " below a volatility of 0; each stopped there, and the rest moved in full");
    }
}
