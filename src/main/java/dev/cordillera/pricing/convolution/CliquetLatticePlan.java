package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.pricing.Estimate;
import java.util.Optional;

/**
 * The frozen lattice of a summed or compounded cliquet. On it the price is a smooth function of the periods' option
 * prices, so Greeks are free of lattice noise.
 *
 * @param laterRange the range to which Y is clamped in each period after the first
 * @param maxRepricingError the error beyond which a bumped problem needs a new lattice
 */
record CliquetLatticePlan(PeriodReturn leg, ClosedInterval laterRange, int cells, double maxRepricingError)
        implements CliquetConvolutionPlan {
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
    static PlannedCliquetPrice price(
            CliquetPayoff payoff, CliquetPeriodDistributions periods, ConvolutionTolerance tolerance) {
        CliquetPutDecomposition decomposition = CliquetPutDecomposition.of(payoff);
        if (decomposition.strikes().length == 0) {
            return new PlannedCliquetPrice(decomposition.withoutPuts(decomposition.mean(periods)), null);
        }
        ClosedInterval range = CliquetLatticeCalculator.laterRangeOf(decomposition, periods);
        CliquetLatticeCalculator calculator = new CliquetLatticeCalculator(decomposition, periods, range);
        double cheapWork = CHEAP_WORK / periods.first().optionCost();
        int cells = MIN_CELLS;
        CliquetLatticeCalculator.LatticePrice result = calculator
                .price(cells)
                .orElseThrow(() -> new WorkLimitExceeded(
                        "/contract/schedule",
                        "convolving these periods needs more than " + NestedLattices.MAX_NODES
                                + " nodes; use MONTE_CARLO"));
        while (!range.isPoint()
                && cells < NestedLattices.MAX_NODES / 2
                && !tolerance.shouldStop(result.estimate().error(), result.work(), cheapWork)) {
            Optional<CliquetLatticeCalculator.LatticePrice> finer = calculator.price(2 * cells);
            double error = result.estimate().error();
            if (finer.isEmpty()
                    || (error < NOISE_THRESHOLD && finer.get().estimate().error() > error / 2)) {
                break;
            }
            result = finer.get();
            cells *= 2;
        }
        double maxRepricingError = Math.max(
                tolerance.required(), REPRICING_ERROR_RATIO * result.estimate().error());
        return new PlannedCliquetPrice(
                result.estimate(), new CliquetLatticePlan(decomposition.leg(), range, cells, maxRepricingError));
    }

    @Override
    public Optional<Estimate> reprice(CliquetPayoff payoff, CliquetPeriodDistributions periods) {
        if (payoff.formula().aggregation() == CliquetFormula.ReturnAggregation.MINIMUM
                || !payoff.formula().periodReturn().equals(leg)) {
            return Optional.empty();
        }
        CliquetPutDecomposition decomposition = CliquetPutDecomposition.of(payoff);
        if (decomposition.strikes().length == 0) {
            return Optional.empty();
        }
        return new CliquetLatticeCalculator(
                        decomposition, periods, periods.later().isEmpty() ? new ClosedInterval(1, 1) : laterRange)
                .price(cells)
                .map(CliquetLatticeCalculator.LatticePrice::estimate)
                .filter(estimate -> estimate.error() <= maxRepricingError);
    }
}
