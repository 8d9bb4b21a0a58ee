package dev.cordillera.risk.explain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A position's values on two markets, the cash that it was paid between them, and the steps that make up its change.
 *
 * @param error that of the change
 */
public record SteppedPnl(
        PnlAmount start, PnlAmount end, double cashPaid, double error, Map<PnlStepName, PnlAmount> amounts) {
    /** The steps of one trade, in their order. */
    static final List<PnlStepName> REPRICED = List.of(
            PnlStepName.TIME, PnlStepName.SPOT, PnlStepName.RATES, PnlStepName.DIVIDENDS, PnlStepName.VOLATILITY);

    /** That of no position. */
    public static final SteppedPnl ZERO = new SteppedPnl(
            PnlAmount.ZERO,
            PnlAmount.ZERO,
            0,
            0,
            new TreeMap<>(REPRICED.stream().collect(Collectors.toMap(name -> name, name -> PnlAmount.ZERO))));

    public double change() {
        return end.value() + cashPaid - start.value();
    }

    public List<PnlStep> steps() {
        return amounts.entrySet().stream()
                .map(step -> new PnlStep(
                        step.getKey(), step.getValue().value(), step.getValue().error()))
                .toList();
    }

    public SteppedPnl plus(SteppedPnl other) {
        return new SteppedPnl(
                start.plus(other.start),
                end.plus(other.end),
                cashPaid + other.cashPaid,
                error + other.error,
                PnlAmount.sums(amounts, other.amounts));
    }

    /** What a move of the exchange rate makes of the end value and the cash, in the other currency. */
    public PnlAmount fxChange(double startRate, double endRate) {
        return end.plus(new PnlAmount(cashPaid, 0)).times(endRate - startRate);
    }

    /** The same in another currency: the steps at the first exchange rate, and then a step for the move of that rate. */
    public SteppedPnl converted(double startRate, double endRate) {
        PnlAmount fx = fxChange(startRate, endRate);
        return new SteppedPnl(
                start.times(startRate),
                end.times(endRate),
                cashPaid * endRate,
                error * startRate + fx.error(),
                PnlAmount.sums(PnlAmount.scaled(amounts, startRate), Map.of(PnlStepName.FX, fx)));
    }
}
