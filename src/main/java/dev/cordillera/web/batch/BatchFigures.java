package dev.cordillera.web.batch;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.facade.book.GroupTotals;
import dev.cordillera.facade.book.RiskContribution;
import dev.cordillera.facade.book.ScenarioTotal;
import dev.cordillera.facade.book.Totals;
import dev.cordillera.facade.book.ValueAtRisk;
import dev.cordillera.risk.GreekName;
import dev.cordillera.web.batch.FigureRow.FigureColumn;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the figures of a batch's results and totals, lazily, since one trade can have tens of thousands. */
final class BatchFigures {
    private BatchFigures() {}

    /** The currency is that of the totals. */
    static Stream<FigureRow> of(TradeResult trade, @Nullable String batchCurrency) {
        PriceResult result = trade.result();
        if (result == null) {
            return Stream.of(FigureRow.of(Objects.requireNonNull(trade.problem())));
        }
        String currency = result.currency() == null ? batchCurrency : result.currency();
        return inTurn(
                Stream.of(FigureRow.amount("presentValue", result.presentValue(), currency)
                        .error(result.errorEstimate())),
                Stream.ofNullable(result.solution())
                        .map(solution -> FigureRow.of("solution", solution.value())
                                .error(solution.errorEstimate())
                                .with(FigureColumn.PARAMETER, solution.field())),
                each(result.greeks())
                        .map(greek ->
                                FigureRow.of(greek, greek.name() == GreekName.FX_DELTA ? batchCurrency : currency)),
                each(result.ladder())
                        .map(rung -> FigureRow.amount("ladderValue", rung.presentValue(), currency)
                                .error(rung.errorEstimate())
                                .with(FigureColumn.STRIKE, rung.strike())),
                FigureRow.of(result.warnings()),
                each(trade.scenarios())
                        .flatMap(scenario ->
                                of(scenario, currency).map(row -> row.with(FigureColumn.SCENARIO, scenario.name()))));
    }

    private static Stream<FigureRow> of(ScenarioResult scenario, @Nullable String currency) {
        if (scenario.problem() != null) {
            return Stream.of(FigureRow.of(scenario.problem()));
        }
        return Stream.concat(
                inScenario(
                        scenario.presentValue(),
                        scenario.errorEstimate(),
                        scenario.change(),
                        scenario.cashPaid(),
                        currency),
                FigureRow.of(scenario.warnings()));
    }

    private static Stream<FigureRow> inScenario(
            @Nullable Double value,
            @Nullable Double error,
            @Nullable Double change,
            @Nullable Double cash,
            @Nullable String currency) {
        return Stream.concat(
                Stream.of(
                        FigureRow.amount("scenarioValue", value, currency).error(error),
                        FigureRow.amount("change", change, currency)),
                Stream.ofNullable(cash)
                        .filter(paid -> paid != 0)
                        .map(paid -> FigureRow.amount("cashPaid", paid, currency)));
    }

    /** The batch's own figures, without those of its groups and its trades' contributions. */
    static Stream<FigureRow> of(Totals totals) {
        return of(new GroupTotals(
                Map.of(),
                totals.currency(),
                totals.presentValue(),
                totals.errorEstimate(),
                totals.scenarios(),
                totals.greeks(),
                totals.valueAtRisk(),
                totals.complete(),
                totals.failedCount(),
                totals.warnings()));
    }

    static Stream<FigureRow> of(GroupTotals totals) {
        String currency = totals.currency();
        return inTurn(
                Stream.of(
                        FigureRow.amount("presentValue", totals.presentValue(), currency)
                                .error(totals.errorEstimate()),
                        FigureRow.of("failedCount", totals.failedCount())),
                totals.greeks().stream().map(greek -> FigureRow.of(greek, currency)),
                each(totals.valueAtRisk()).flatMap(risk -> of(risk, currency)),
                FigureRow.of(totals.warnings()),
                totals.scenarios().stream()
                        .flatMap(scenario ->
                                of(scenario, currency).map(row -> row.with(FigureColumn.SCENARIO, scenario.name()))));
    }

    private static Stream<FigureRow> of(ScenarioTotal total, @Nullable String currency) {
        return Stream.concat(
                inScenario(total.presentValue(), null, total.change(), total.cashPaid(), currency),
                total.complete() ? Stream.empty() : Stream.of(FigureRow.of("failedCount", total.failedCount())));
    }

    private static Stream<FigureRow> of(ValueAtRisk risk, @Nullable String currency) {
        return Stream.concat(
                Stream.of(
                                FigureRow.amount("valueAtRisk", risk.valueAtRisk(), currency)
                                        .with(FigureColumn.SCENARIO, risk.scenario()),
                                FigureRow.amount("expectedShortfall", risk.expectedShortfall(), currency))
                        .map(row -> row.with(FigureColumn.LEVEL, risk.level())),
                Stream.ofNullable(risk.contribution()).flatMap(part -> of(part, risk.level(), currency)));
    }

    static Stream<FigureRow> of(RiskContribution part, double level, @Nullable String currency) {
        return Stream.of(
                        FigureRow.amount("valueAtRiskContribution", part.valueAtRisk(), currency),
                        FigureRow.amount("expectedShortfallContribution", part.expectedShortfall(), currency))
                .map(row -> row.with(FigureColumn.LEVEL, level));
    }

    private static <T> Stream<T> each(@Nullable List<T> values) {
        return values == null ? Stream.empty() : values.stream();
    }

    @SafeVarargs
    private static Stream<FigureRow> inTurn(Stream<FigureRow>... parts) {
        Stream<FigureRow> all = Stream.empty();
        for (Stream<FigureRow> part : parts) {
            all = Stream.concat(all, part);
        }
        return all;
    }
}
