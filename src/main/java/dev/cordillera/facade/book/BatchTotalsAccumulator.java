package dev.cordillera.facade.book;

import dev.cordillera.market.Currencies;
import dev.cordillera.risk.Greek;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds up a batch's outcomes, in the market's currency. They come in the request's order, so the sums have the same bits on every run. */
public final class BatchTotalsAccumulator {
    private final @Nullable String currency;
    private final Currencies currencies;
    private final List<ScenarioTotal> scenarios = new ArrayList<>();

    /** Keyed by the row without its figures. */
    private final Map<Greek, Greek> greeks = new LinkedHashMap<>();

    private double presentValue;
    private double errorEstimate;
    private int failed;

    public BatchTotalsAccumulator(BatchContext context) {
        this.currency = context.currency();
        this.currencies = context.market().state().currencies();
        context.scenarios().forEach(scenario -> scenarios.add(new ScenarioTotal(scenario.name(), 0, 0, 0, true, 0, 0)));
    }

    public void add(TradeOutcome outcome) {
        if (!(outcome instanceof TradeOutcome.TradePriced priced)) {
            failed++;
            scenarios.replaceAll(ScenarioTotal::plusFailure);
            return;
        }
        double fxRate = currencies.fxRate(priced.result().currency());
        presentValue += fxRate * priced.result().presentValue();
        errorEstimate += fxRate * priced.result().errorEstimate();
        for (int i = 0; i < scenarios.size(); i++) {
            ScenarioTotal total = scenarios.get(i);
            scenarios.set(
                    i,
                    priced.scenarios().get(i) instanceof ScenarioOutcome.ScenarioValue value
                            ? total.plus(value, fxRate)
                            : total.plusFailure());
        }
        for (Greek row : Objects.requireNonNullElse(priced.result().greeks(), List.<Greek>of())) {
            if (row.name().additive()) {
                // FX_DELTA is already the slope of the converted value.
                double factor = row.name() == GreekName.FX_DELTA ? 1 : fxRate;
                greeks.merge(
                        row.totalling(0, 0),
                        row.totalling(factor * row.value(), factor * row.errorEstimate()),
                        Greek::plus);
            }
        }
    }

    public Totals totals() {
        return new Totals(
                currency,
                presentValue,
                errorEstimate,
                List.copyOf(scenarios),
                List.copyOf(greeks.values()),
                failed == 0,
                failed);
    }
}
