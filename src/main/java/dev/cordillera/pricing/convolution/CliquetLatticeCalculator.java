package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.Optional;

/** Prices a summed or compounded cliquet on lattices with any number of cells. */
final class CliquetLatticeCalculator {
    /** The work of one FFT node over all passes and depths, in option prices. */
    private static final double NODE_WORK = 0.06;

    private final CliquetPutDecomposition decomposition;
    private final CliquetPeriodDistributions periods;
    private final ClosedInterval laterRange;
    private final ClosedInterval firstRange;
    private final Estimate withoutPuts;

    /** A bound on the derivative of the payment in any one period's Y. */
    private final double maxSlope;

    /** A bound on the error from clamping each Y to its range. */
    private final double truncationError;

    /** A price, and the work that it took in option prices, as {@link ConvolutionTolerance} counts it. */
    record LatticePrice(Estimate estimate, double work) {}

    /** Clamps Y in each period after the first to {@code laterRange}, such as that of {@link #laterRangeOf}. */
    CliquetLatticeCalculator(
            CliquetPutDecomposition decomposition, CliquetPeriodDistributions periods, ClosedInterval laterRange) {
        this.decomposition = decomposition;
        this.periods = periods;
        this.laterRange = laterRange;
        LocalPayoffDistribution first = new LocalPayoffDistribution(decomposition.leg(), periods.first());
        firstRange = first.significantRange(decomposition.slopeDecayLevel()).clampedTo(decomposition.relevantRange());
        Estimate mean = decomposition.compound() || !Double.isFinite(decomposition.cap())
                ? decomposition.mean(periods)
                : Estimate.known(0);
        withoutPuts = decomposition.withoutPuts(mean);
        maxSlope = decomposition.scale() * (decomposition.compound() ? Math.max(mean.value(), 1) : 1);
        double loss = first.truncationError(firstRange, decomposition.relevantRange(), decomposition.slopeDecayLevel());
        for (PeriodReturnDistribution period : periods.later()) {
            loss += period.count()
                    * new LocalPayoffDistribution(decomposition.leg(), period)
                            .truncationError(
                                    laterRange, decomposition.relevantRange(), decomposition.slopeDecayLevel());
        }
        truncationError = maxSlope * loss;
    }

    /** A range that covers the significant values of Y in every period after the first. */
    static ClosedInterval laterRangeOf(CliquetPutDecomposition decomposition, CliquetPeriodDistributions periods) {
        return periods.later().stream()
                .map(period -> new LocalPayoffDistribution(decomposition.leg(), period)
                        .significantRange(decomposition.slopeDecayLevel()))
                .reduce(ClosedInterval::union)
                .map(range -> range.clampedTo(decomposition.relevantRange()))
                .orElse(new ClosedInterval(1, 1));
    }

    /**
     * The price with this many cells across one period's range; empty if that needs too many nodes.
     *
     * <p>A lattice's error is of order step squared, so each adjacent pair gives a Richardson extrapolation. The error
     * estimate uses the gap between the two finest extrapolations and, in case that is small by chance, the next gap.
     */
    Optional<LatticePrice> price(int cells) {
        return NestedLattices.of(decomposition, periods, laterRange, cells).map(this::price);
    }

    private LatticePrice price(NestedLattices lattice) {
        LocalPayoffDistribution first = new LocalPayoffDistribution(decomposition.leg(), periods.first());
        double[] strikes = decomposition.strikes();
        int distributions = periods.later().size();
        double work = distributions * (lattice.cells() + (double) ConvolutionTolerance.SLICE_SETUP_WORK)
                + (distributions + 2) * NODE_WORK * lattice.nodes().length;
        double value = 0;
        double latticeError = 0;
        double optionError = maxSlope * lattice.optionError();
        for (int k = 0; k < strikes.length; k++) {
            AggregateReturnPut put = new AggregateReturnPut(decomposition, strikes[k], lattice, first, firstRange);
            Estimate[] depths = new Estimate[NestedLattices.DEPTHS];
            Arrays.setAll(depths, put::valueAtDepth);
            double[] extrapolated = new double[NestedLattices.DEPTHS - 1];
            Arrays.setAll(extrapolated, d -> (4 * depths[d].value() - depths[d + 1].value()) / 3);
            value += decomposition.quantity(k) * extrapolated[0];
            latticeError += decomposition.scale()
                    * StrictMath.hypot(
                            2 * (extrapolated[0] - extrapolated[1]), (extrapolated[1] - extrapolated[2]) / 4);
            optionError += decomposition.scale() * (4 * depths[0].error() + depths[1].error()) / 3;
            work += 2.0 * (put.strikesPriced() + ConvolutionTolerance.SLICE_SETUP_WORK);
        }
        return new LatticePrice(
                withoutPuts.plus(1, Estimate.deterministic(value, latticeError + truncationError, optionError)), work);
    }
}
