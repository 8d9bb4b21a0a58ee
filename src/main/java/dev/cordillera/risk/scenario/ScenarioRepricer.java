package dev.cordillera.risk.scenario;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.payoff.ForwardVariancePayoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.RepricingBudget;
import dev.cordillera.risk.factor.MarketAndModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reprices a position under scenarios, together where its plan can share work. A failure affects only its scenario. */
public final class ScenarioRepricer {

    /** The trade under one scenario. When time rolls past the last payment, it is the trade at that payment. */
    private record ShiftedTrade(int index, ResolvedTrade trade, boolean paid, List<Warning> warnings) {}

    private final PricedTrade price;
    private final ResolvedTrade base;
    private final List<ResolvedScenario> scenarios;
    private final ScenarioRefits refits;

    /** All that the contract is written on, since one that it no longer depends on may do so again once the spots have moved. */
    private final List<String> assets;

    private final ScenarioOutcome[] results;

    private ScenarioRepricer(PricedTrade price, List<ResolvedScenario> scenarios, ScenarioRefits refits) {
        this.price = price;
        this.base = price.trade();
        this.scenarios = scenarios;
        this.refits = refits;
        this.assets = base.claim().isEmpty() || scenarios.isEmpty()
                ? List.of()
                : base.contract().assetsIn(base.market(), base.model().assetNames());
        this.results = new ScenarioOutcome[scenarios.size()];
    }

    /** One result for each scenario, which does not depend on the others. */
    public static List<ScenarioOutcome> of(PricedTrade price, List<ResolvedScenario> scenarios, ScenarioRefits refits) {
        ScenarioRepricer run = new ScenarioRepricer(price, scenarios, refits);
        try {
            RepricingBudget.require(price, scenarios.size(), limitPointer(scenarios));
        } catch (WorkLimitExceeded e) {
            return Collections.nCopies(scenarios.size(), new ScenarioOutcome.ScenarioFailure(e));
        }
        int batchSize = RepricingBudget.tradesInMemory(price.trade());
        for (int from = 0; from < scenarios.size(); from += batchSize) {
            List<ShiftedTrade> batch = new ArrayList<>();
            for (int i = from; i < Math.min(from + batchSize, scenarios.size()); i++) {
                int index = i;
                run.attempt(index, () -> batch.add(run.move(index, scenarios.get(index))));
            }
            run.reprice(batch);
        }
        return List.of(run.results);
    }

    private static String limitPointer(List<ResolvedScenario> scenarios) {
        boolean historical = !scenarios.isEmpty()
                && scenarios.get(scenarios.size() - 1).pointer().equals(HistoricalReturns.POINTER);
        return historical ? HistoricalReturns.POINTER : "/scenarios";
    }

    private void attempt(int index, Runnable work) {
        try {
            work.run();
        } catch (InvalidInput | UnsupportedCombination | MissingMarketData | NoConvergence | WorkLimitExceeded e) {
            results[index] = new ScenarioOutcome.ScenarioFailure(e);
        }
    }

    private ShiftedTrade move(int index, ResolvedScenario resolved) {
        Scenario scenario = resolved.terms();
        MarketAndModel state = MarketAndModel.of(base).with(resolved.onForwards(base.market(), assets));
        double payment = base.problem().paymentYears();
        boolean paid = !YearFractions.past(payment) && YearFractions.before(payment, scenario.years());
        if (scenario.years() > 0) {
            state = state.with(state.market().rolled(paid ? payment : scenario.years()));
        }
        ModelStress stress = new ModelStress(resolved, refits);
        // A forward variance settles on the model's state, as a price fixes at the shifted spot.
        if (!paid || base.problem().payoff() instanceof ForwardVariancePayoff) {
            for (Underlying asset : base.problem().assets()) {
                state = stress.applied(state, asset);
            }
        }
        Double correlation = scenario.correlationShift();
        if (correlation != null
                && correlation != 0
                && !paid
                && base.problem().assets().size() > 1) {
            MarketAndModel from = state;
            state = VolatilityStress.blaming(
                    resolved.pointer() + "/correlationShift",
                    () -> from.correlationShifted(
                            (one, other) -> scenario.covers(one) && scenario.covers(other), correlation));
        }
        return new ShiftedTrade(index, state.resolve(base), paid, stress.warnings());
    }

    private void reprice(List<ShiftedTrade> batch) {
        try {
            List<Estimate> means = price.means(
                    batch.stream().map(moved -> moved.trade().problem()).toList());
            for (int i = 0; i < batch.size(); i++) {
                record(batch.get(i), means.get(i));
            }
        } catch (InvalidInput | UnsupportedCombination | MissingMarketData | NoConvergence | WorkLimitExceeded e) {
            // Which of them failed is found by taking each alone.
            batch.forEach(moved -> attempt(
                    moved.index(), () -> record(moved, price.mean(moved.trade().problem()))));
        }
    }

    private void record(ShiftedTrade moved, Estimate mean) {
        Estimate value = moved.trade().inCurrency(mean);
        if (!Double.isFinite(value.value() + value.error())) {
            throw new NoConvergence(scenarios.get(moved.index()).pointer(), "overflowed; make its moves smaller");
        }
        double cash = moved.trade().cashPaid();
        double change = value.value() + cash - price.presentValue().value();
        results[moved.index()] = moved.paid()
                ? new ScenarioOutcome.ScenarioValue(Estimate.known(0), change, value.value() + cash, moved.warnings())
                : new ScenarioOutcome.ScenarioValue(value, change, cash, moved.warnings());
    }
}
