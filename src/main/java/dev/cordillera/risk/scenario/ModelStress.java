package dev.cordillera.risk.scenario;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.risk.factor.MarketAndModel;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What one scenario does to the volatilities of one trade's assets: to their quotes, their fits or their parameters. */
final class ModelStress {
    private final ResolvedScenario scenario;
    private final ScenarioRefits refits;
    private final VolatilityStress volatilities = new VolatilityStress();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    ModelStress(ResolvedScenario scenario, ScenarioRefits refits) {
        this.scenario = scenario;
        this.refits = refits;
    }

    MarketAndModel applied(MarketAndModel state, Underlying asset) {
        String name = asset.name();
        VolatilityMove move = scenario.shiftsOf(name).volatility();
        boolean refit = Boolean.TRUE.equals(scenario.terms().refit()) && scenario.moves(name);
        if (state.model().readsQuotesOf(name)) {
            MarketAndModel shifted = volatilities.onQuotes(state, asset, move);
            return refit && refits.isFitted(name) ? refitted(shifted, name, move) : shifted;
        }
        if (refits.isFitted(name)) {
            return refit
                    ? refitted(state, name, move)
                    : volatilities.onParameters(reshaped(state, name, move), name, move);
        }
        if (move.needsQuotes()) {
            throw new UnsupportedCombination(
                    move.quotesPointer(),
                    "moves the quotes of " + name + ", which this trade's given parameters do not depend on; use"
                            + " FIT_TO_QUOTES or a model that reads quotes, or a volatilityShift");
        }
        if (refit) {
            warnings.add(new Warning(
                    "NOT_REFITTED",
                    scenario.pointer() + "/refit finds no fit behind given parameters, so only a volatilityShift"
                            + " moved them; use FIT_TO_QUOTES to have them follow the quotes"));
        }
        return volatilities.onParameters(state, name, move);
    }

    /** Fitted to the quotes after all of the scenario's moves but that of time. */
    private MarketAndModel refitted(MarketAndModel state, String asset, VolatilityMove move) {
        return fitted(
                state,
                asset,
                scenario.pointer() + "/refit",
                market -> scenario.onForwards(market, List.of(asset)).quotesShifted(asset::equals, move.onQuotes()));
    }

    /** Shifts by expiry or strike reach a model's parameters only through a fit, so one is made for them alone. */
    private MarketAndModel reshaped(MarketAndModel state, String asset, VolatilityMove move) {
        if (!move.needsQuotes()) {
            return state;
        }
        warnings.add(new Warning(
                "REFITTED",
                move.quotesPointer() + " reaches a fitted model only through its fit, so " + asset
                        + " was fitted again to its quoteShifts and skewShift alone; set refit to fit to every move"));
        return fitted(
                state,
                asset,
                move.quotesPointer(),
                market ->
                        market.quotesShifted(asset::equals, move.withoutLevel().onQuotes()));
    }

    private MarketAndModel fitted(
            MarketAndModel state, String asset, String pointer, UnaryOperator<MarketState> moves) {
        ScenarioRefits.RefittedModel fit = refits.refit(
                asset,
                new ScenarioRefits.RefitMove(scenario.name(), state.market().smileDynamics(), pointer, moves));
        warnings.addAll(fit.warnings());
        return VolatilityStress.blaming(
                pointer,
                () -> state.withModelOf(
                        asset,
                        own -> own instanceof LocalStochastic leveraged ? leveraged.over(fit.model()) : fit.model()));
    }

    List<Warning> warnings() {
        return Stream.concat(volatilities.warnings().stream(), warnings.stream())
                .toList();
    }
}
