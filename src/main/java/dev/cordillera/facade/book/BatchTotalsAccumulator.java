package dev.cordillera.facade.book;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Currencies;
import dev.cordillera.risk.scenario.ScenarioOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds up a batch's outcomes, in the market's currency. It is a fold over them in the request's order and reads nothing else of
 * the pricing, so the sums have the same bits however the trades were shared out.
 */
public final class BatchTotalsAccumulator {
    private final BatchContext context;
    private final TotalsPlan plan;
    private final ValueSums values;
    private final GreekSums greeks = new GreekSums();
    private final List<ValueSums> groupValues = new ArrayList<>();
    private final List<GreekSums> groupGreeks = new ArrayList<>();

    /** Each trade's change in each scenario, since the worst scenarios are known only after the last trade. */
    private final List<double[]> changes = new ArrayList<>();

    private int groupGreekRows;
    private boolean converted;

    public BatchTotalsAccumulator(BatchContext context, TotalsPlan plan) {
        this.context = context;
        this.plan = plan;
        this.values = new ValueSums(context.scenarios());
        plan.groups().forEach(tags -> {
            groupValues.add(new ValueSums(context.scenarios()));
            groupGreeks.add(new GreekSums());
        });
    }

    public void add(TradeOutcome outcome) {
        int index = outcome.index();
        if (!(outcome instanceof TradeOutcome.TradePriced priced)) {
            values.addFailure(index);
            if (plan.isGrouped()) {
                groupValues.get(plan.groupOf(index)).addFailure(index);
            }
            return;
        }
        Currencies currencies = context.market().state().currencies();
        double fxRate = currencies.fxRate(priced.result().currency());
        converted |= currencies.isForeign(priced.result().currency());
        values.add(priced, fxRate);
        greeks.add(priced.result(), fxRate);
        if (plan.isGrouped()) {
            addToGroup(plan.groupOf(index), priced, fxRate);
        }
        if (hasValueAtRisk(values)) {
            changes.add(priced.scenarios().stream()
                    .mapToDouble(value -> fxRate * ((ScenarioOutcome.ScenarioValue) value).change())
                    .toArray());
        }
    }

    /** How many rows of Greeks a trade has is known only once it is priced, so their limit is applied here. */
    private void addToGroup(int group, TradeOutcome.TradePriced priced, double fxRate) {
        groupValues.get(group).add(priced, fxRate);
        if (groupGreekRows > Limits.GROUP_GREEK_ROWS) {
            return;
        }
        GreekSums own = groupGreeks.get(group);
        int before = own.size();
        own.add(priced.result(), fxRate);
        groupGreekRows += own.size() - before;
        if (groupGreekRows > Limits.GROUP_GREEK_ROWS) {
            groupGreeks.replaceAll(dropped -> new GreekSums());
        }
    }

    private boolean hasValueAtRisk(ValueSums sums) {
        return !plan.levels().isEmpty() && sums.firstFailure().isEmpty();
    }

    public Totals totals() {
        List<ScenarioTotal> scenarios = values.scenarios();
        List<LossTail> tails = hasValueAtRisk(values)
                ? plan.levels().stream()
                        .map(level -> new LossTail(level, scenarios))
                        .toList()
                : List.of();
        List<Map<String, String>> tags = plan.groups();
        return new Totals(
                context.currency(),
                values.presentValue(),
                values.errorEstimate(),
                scenarios,
                greeks.rows(),
                tails.isEmpty()
                        ? null
                        : tails.stream()
                                .map(tail -> tail.measures(contributions(tail), null))
                                .toList(),
                plan.isGrouped()
                        ? IntStream.range(0, tags.size())
                                .mapToObj(group -> group(group, tags.get(group), tails))
                                .toList()
                        : null,
                values.failed() == 0,
                values.failed(),
                warnings(values, greeks, batchWarnings()));
    }

    private List<RiskContribution> contributions(LossTail tail) {
        return IntStream.range(0, changes.size())
                .mapToObj(trade ->
                        tail.contribution(plan.trades().get(trade).id(), scenario -> changes.get(trade)[scenario]))
                .toList();
    }

    private GroupTotals group(int group, Map<String, String> tags, List<LossTail> batchTails) {
        ValueSums sums = groupValues.get(group);
        List<ScenarioTotal> scenarios = sums.scenarios();
        List<ValueAtRisk> risks = new ArrayList<>();
        for (int i = 0; hasValueAtRisk(sums) && i < plan.levels().size(); i++) {
            RiskContribution toBatch = batchTails.isEmpty()
                    ? null
                    : batchTails
                            .get(i)
                            .contribution(
                                    null, scenario -> scenarios.get(scenario).change());
            risks.add(new LossTail(plan.levels().get(i), scenarios).measures(null, toBatch));
        }
        return new GroupTotals(
                tags,
                context.currency(),
                sums.presentValue(),
                sums.errorEstimate(),
                scenarios,
                groupGreeks.get(group).rows(),
                risks.isEmpty() ? null : risks,
                sums.failed() == 0,
                sums.failed(),
                warnings(sums, groupGreeks.get(group), List.of()));
    }

    private @Nullable List<Warning> warnings(ValueSums sums, GreekSums ownGreeks, List<Warning> others) {
        List<Warning> warnings = new ArrayList<>();
        sums.firstFailure()
                .filter(failure -> !plan.levels().isEmpty())
                .ifPresent(failure -> warnings.add(new Warning(
                        "VALUE_AT_RISK_LEFT_OUT",
                        "valueAtRisk is left out, since it would miss the losses of what failed: " + failure
                                + "; mend or remove each trade or scenario that has a problem")));
        ownGreeks.warnings().forEach(warnings::add);
        warnings.addAll(others);
        return warnings.isEmpty() ? null : warnings;
    }

    private List<Warning> batchWarnings() {
        List<Warning> warnings = new ArrayList<>(context.warnings());
        warnings.addAll(plan.warnings());
        if (converted && hasValueAtRisk(values)) {
            warnings.add(new Warning(
                    "FX_RATES_HELD",
                    "valueAtRisk converts foreign trades at today's fxRate in every scenario, so it leaves out the risk"
                            + " of exchange rates; FX_DELTA gives that exposure"));
        }
        if (groupGreekRows > Limits.GROUP_GREEK_ROWS) {
            warnings.add(new Warning(
                    "GROUP_GREEKS_LEFT_OUT",
                    "the groups' greeks are left empty, since they would have over " + Limits.GROUP_GREEK_ROWS
                            + " rows; group by fewer tags, or ask for fewer Greeks"));
        }
        return warnings;
    }
}
