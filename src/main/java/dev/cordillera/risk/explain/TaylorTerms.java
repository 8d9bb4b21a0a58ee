package dev.cordillera.risk.explain;

import dev.cordillera.risk.GreekName;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;

/** The terms of a Taylor expansion of a position's value in the moves of the market, by the Greek that gives each. */
public record TaylorTerms(Map<GreekName, PnlAmount> byGreek) {
    public static final TaylorTerms NONE = new TaylorTerms(Map.of());

    public TaylorTerms plus(TaylorTerms other) {
        return new TaylorTerms(PnlAmount.sums(byGreek, other.byGreek));
    }

    /** The same in another currency. The position's first value is its delta to the exchange rate. */
    public TaylorTerms converted(PnlAmount start, double startRate, double endRate) {
        return new TaylorTerms(PnlAmount.sums(
                PnlAmount.scaled(byGreek, startRate), Map.of(GreekName.FX_DELTA, start.times(endRate - startRate))));
    }

    /** Sets the terms against the profit that the position made. */
    public PredictedPnl against(SteppedPnl actual) {
        Map<PnlStepName, PnlAmount> byStep = new EnumMap<>(PnlStepName.class);
        byGreek.forEach((name, term) -> byStep.merge(step(name), term, PnlAmount::plus));
        PnlAmount all = byStep.values().stream().reduce(PnlAmount.ZERO, PnlAmount::plus);
        return new PredictedPnl(
                all.value(),
                all.error(),
                actual.change() - all.value(),
                actual.steps().stream()
                        .map(step -> {
                            PnlAmount own = byStep.getOrDefault(step.name(), PnlAmount.ZERO);
                            return new PredictedPnl.PredictedStep(
                                    step.name(), own.value(), own.error(), step.change() - own.value());
                        })
                        .toList(),
                byGreek.entrySet().stream()
                        .sorted(Comparator.comparing(term -> step(term.getKey())))
                        .map(term -> new PredictedPnl.GreekTerm(
                                term.getKey(),
                                term.getValue().value(),
                                term.getValue().error()))
                        .toList());
    }

    private static PnlStepName step(GreekName name) {
        return switch (name) {
            case THETA -> PnlStepName.TIME;
            case DELTA, GAMMA, CROSS_GAMMA -> PnlStepName.SPOT;
            case RHO -> PnlStepName.RATES;
            case DIVIDEND -> PnlStepName.DIVIDENDS;
            case VEGA_GRID, FX_VEGA, FX_CORRELATION -> PnlStepName.VOLATILITY;
            case FX_DELTA -> PnlStepName.FX;
            default -> throw new IllegalArgumentException(name + " predicts no step");
        };
    }
}
