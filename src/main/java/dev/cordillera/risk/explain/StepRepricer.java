package dev.cordillera.risk.explain;

import dev.cordillera.contract.vix.VolatilityIndexContract;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.RepricingBudget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Reprices a position after each step of the market, all on one plan, so that the method's error cancels in the differences.
 *
 * <p>The later price has a plan of its own, so it differs a little from the last of those values. That remainder is numerical error. It
 * is added to the largest step, and to that step's error, so the steps sum to the change and one in which nothing moved stays 0.
 */
public final class StepRepricer {
    /** A step below this share of the contract's scale is rounding: two markets reach the same time or forward by different sums. */
    private static final double ROUNDING = 1e-12;

    private final MarketSteps markets;

    /** The price whose plan is used: the earlier one, unless it needed none. */
    private final PricedTrade planned;

    /** The value before the steps and after each, with the cash paid by then. */
    private final List<Estimate> values = new ArrayList<>();

    private double cashPaid;

    private StepRepricer(MarketSteps markets) {
        this.markets = markets;
        this.planned = markets.start().trade().problem().knownMean().isPresent() ? markets.end() : markets.start();
    }

    public static SteppedPnl of(MarketSteps markets) {
        if (markets.start().trade().claim().isEmpty()) {
            return SteppedPnl.ZERO;
        }
        StepRepricer run = new StepRepricer(markets);
        run.values.add(markets.start().presentValue());
        if (markets.paid()) {
            run.settle();
        } else {
            run.reprice();
        }
        return run.steps();
    }

    private void settle() {
        ResolvedTrade fixed = markets.trade(PnlStepName.SPOT);
        if (fixed.problem().knownMean().isEmpty() && fixed.market().axis().elapsedYears() > 0) {
            String date = fixed.market().axis().describe(0);
            throw fixed.contract() instanceof VolatilityIndexContract
                    ? new MissingMarketData(
                            "/contract/finalLevel",
                            "is required, since the contract settled on " + date
                                    + ", between the two markets; give its settlement value")
                    : new UnsupportedCombination(
                            "/contract",
                            "settled on " + date
                                    + " on that day's expected variance, which neither market holds; explain it up to that date");
        }
        append(List.of(markets.trade(PnlStepName.TIME), fixed));
        Estimate settled = values.get(values.size() - 1);
        cashPaid = settled.value();
        values.addAll(List.of(settled, settled, settled));
    }

    private void reprice() {
        int held = RepricingBudget.tradesInMemory(planned.trade());
        List<PnlStepName> steps = SteppedPnl.REPRICED;
        for (int first = 0; first < steps.size(); first += held) {
            append(steps.subList(first, Math.min(first + held, steps.size())).stream()
                    .map(markets::trade)
                    .toList());
        }
    }

    private void append(List<ResolvedTrade> trades) {
        List<Estimate> means =
                planned.means(trades.stream().map(ResolvedTrade::problem).toList());
        for (int i = 0; i < trades.size(); i++) {
            ResolvedTrade trade = trades.get(i);
            // The later market has forgotten the cash, which no step after the fixings changes.
            if (values.size() <= SteppedPnl.REPRICED.indexOf(PnlStepName.SPOT) + 1) {
                cashPaid = trade.cashPaid();
            }
            Estimate value = trade.inCurrency(means.get(i)).plus(cashPaid);
            if (!Double.isFinite(value.value() + value.error())) {
                throw new NoConvergence(
                        "/contract",
                        "overflowed in the step " + SteppedPnl.REPRICED.get(values.size() - 1)
                                + "; check the later market");
            }
            values.add(value);
        }
    }

    private SteppedPnl steps() {
        PnlAmount start = PnlAmount.of(markets.start().presentValue());
        PnlAmount end = PnlAmount.of(markets.end().presentValue());
        Map<PnlStepName, PnlAmount> steps = new EnumMap<>(PnlStepName.class);
        for (int i = 0; i < SteppedPnl.REPRICED.size(); i++) {
            steps.put(SteppedPnl.REPRICED.get(i), difference(values.get(i), values.get(i + 1)));
        }
        double remainder = end.value()
                + cashPaid
                - start.value()
                - steps.values().stream().mapToDouble(PnlAmount::value).sum();
        PnlStepName largest = Collections.max(
                        steps.entrySet(),
                        Comparator.comparingDouble(
                                step -> Math.abs(step.getValue().value())))
                .getKey();
        steps.computeIfPresent(
                largest,
                (name, step) -> new PnlAmount(step.value() + remainder, StrictMath.hypot(step.error(), remainder)));
        double paired = difference(values.get(0), values.get(values.size() - 1)).error();
        double error = Math.min(StrictMath.hypot(paired, remainder), start.error() + end.error());
        return new SteppedPnl(start, end, cashPaid, error, steps);
    }

    /**
     * The error comes from paired differences. In a simulation, the allowance for events that no path shows does not cancel, and a
     * step may move a payoff across a jump on fewer than one path.
     */
    private PnlAmount difference(Estimate before, Estimate after) {
        Estimate change = after.plus(-1, before);
        PricingProblem problem = markets.start().trade().problem();
        if (Math.abs(change.value()) <= ROUNDING * problem.scale()) {
            return PnlAmount.ZERO;
        }
        if (!(planned.valuation().plan() instanceof MonteCarloPlan plan)) {
            return PnlAmount.of(change);
        }
        double unseen = Math.max(Math.abs(before.smoothError()), Math.abs(after.smoothError()));
        double crossing =
                problem.payoff().graph().discontinuous() ? plan.onePathEffect().typical() * problem.unitValue() : 0;
        return PnlAmount.of(change.withErrors(unseen, StrictMath.hypot(change.roughError(), crossing)));
    }
}
