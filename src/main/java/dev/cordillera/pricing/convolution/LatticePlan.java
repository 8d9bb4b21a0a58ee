package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.CliquetPayoff;
import dev.cordillera.contract.payoff.CliquetRule;
import dev.cordillera.contract.payoff.Leg;
import dev.cordillera.failure.WorkLimit;
import dev.cordillera.pricing.Estimate;
import java.util.Optional;

/**
 * The frozen lattice of a summed or compounded cliquet. On it the price is a smooth function of the periods' option
 * prices, so Greeks are free of lattice noise.
 *
 * @param span the range to which Y is clamped in each period after the first
 * @param accepted the error beyond which a bumped problem needs a new lattice
 */
record LatticePlan(Leg leg, Span span, int cells, double accepted) implements CliquetPlan {
    private static final int MIN_CELLS = 256;

    /** Up to this work, in option prices of typical cost, the lattice is refined to the preferred error. */
    private static final double CHEAP_WORK = 2500;

    /**
     * An error below this that doubling the cells does not halve comes from the option prices and the truncated tails.
     */
    private static final double NOISE_THRESHOLD = 1e-9;

    /** A bumped problem may keep the lattice up to this multiple of the base price's error. */
    private static final double REPRICING_ERROR_RATIO = 10;

    /** Doubles the number of cells until the tolerance is met. */
    static Priced price(CliquetPayoff payoff, Periods periods, Aim aim) {
        Total total = Total.of(payoff);
        if (total.strikes().length == 0) {
            return new Priced(total.withoutPuts(total.mean(periods)), null);
        }
        Span span = LatticeSum.spanOf(total, periods);
        LatticeSum calculator = new LatticeSum(total, periods, span);
        double cheapWork = CHEAP_WORK / periods.first().optionCost();
        int cells = MIN_CELLS;
        LatticeSum.Result result = calculator.price(cells)
                .orElseThrow(() -> new WorkLimit(
                        "/contract/schedule",
                        "convolving these periods needs more than " + Lattice.MOST_NODES + " nodes; use MONTE_CARLO"));
        while (!span.isPoint()
                && cells < Lattice.MOST_NODES / 2
                && !aim.settlesFor(result.estimate().error(), result.work(), cheapWork)) {
            Optional<LatticeSum.Result> finer = calculator.price(2 * cells);
            double error = result.estimate().error();
            if (finer.isEmpty() || (error < NOISE_THRESHOLD && finer.get().estimate().error() > error / 2)) {
                break;
            }
            result = finer.get();
            cells *= 2;
        }
        double maxRepricingError = Math.max(aim.needed(), REPRICING_ERROR_RATIO * result.estimate().error());
        return new Priced(result.estimate(), new LatticePlan(total.leg(), span, cells, maxRepricingError));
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
