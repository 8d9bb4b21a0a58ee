package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.CliquetPayoff;
import dev.cordillera.contract.payoff.CliquetRule;
import dev.cordillera.contract.payoff.Leg;
import dev.cordillera.failure.WorkLimit;
import dev.cordillera.pricing.Estimate;
import java.util.Optional;

/**
 * The lattice of a summed or compounded cliquet. On it a price is a smooth function of the periods' option prices.
 *
 * @param span the later legs' values
 * @param accepted the error beyond which a moved problem needs a lattice of its own
 */
record LatticePlan(Leg leg, Span span, int cells, double accepted) implements CliquetPlan {
    private static final int FEWEST_CELLS = 256;
    private static final double CHEAP_WORK = 2500;

    /** An error below this that a finer lattice does not halve comes from the options and the tails. */
    private static final double NOISE = 1e-9;

    /** Doubles the cells until the aim is met. */
    static Priced price(CliquetPayoff payoff, Periods periods, Aim aim) {
        Total total = Total.of(payoff);
        if (total.strikes().length == 0) {
            return new Priced(total.withoutPuts(total.mean(periods)), null);
        }
        Span span = LatticeSum.spanOf(total, periods);
        LatticeSum sum = new LatticeSum(total, periods, span);
        double cheap = CHEAP_WORK / periods.first().optionCost();
        int cells = FEWEST_CELLS;
        LatticeSum.Result result = sum.price(cells)
                .orElseThrow(() -> new WorkLimit(
                        "/contract/schedule",
                        "convolving these periods needs more than " + Lattice.MOST_NODES + " nodes; use MONTE_CARLO"));
        while (!span.isPoint()
                && cells < Lattice.MOST_NODES / 2
                && !aim.settlesFor(result.estimate().error(), result.work(), cheap)) {
            Optional<LatticeSum.Result> finer = sum.price(2 * cells);
            double error = result.estimate().error();
            if (finer.isEmpty() || (error < NOISE && finer.get().estimate().error() > error / 2)) {
                break;
            }
            result = finer.get();
            cells *= 2;
        }
        double accepted = Math.max(aim.needed(), 10 * result.estimate().error());
        return new Priced(result.estimate(), new LatticePlan(total.leg(), span, cells, accepted));
    }

    @Override
    public Optional<Estimate> reprice(CliquetPayoff payoff, Periods periods) {
        if (payoff.rule().join() == CliquetRule.Join.MINIMUM
                || !payoff.rule().leg().equals(leg)) {
            return Optional.empty();
        }
        Total total = Total.of(payoff);
        if (total.strikes().length == 0) {
            return Optional.empty();
        }
        return new LatticeSum(total, periods, periods.later().isEmpty() ? new Span(1, 1) : span)
                .price(cells)
                .map(LatticeSum.Result::estimate)
                .filter(estimate -> estimate.error() <= accepted);
    }
}
