package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.Optional;

/** Prices a summed or compounded cliquet on lattices with any number of cells. */
final class LatticeSum {
    /** The work of one FFT node over all passes and depths, in option prices. */
    private static final double NODE_WORK = 0.06;

    private final Total total;
    private final Periods periods;
    private final Span laterRange;
    private final Span firstRange;
    private final Estimate withoutPuts;

    /** A bound on the derivative of the payment in any one period's Y. */
    private final double maxSlope;

    /** A bound on the error from clamping each Y to its range. */
    private final double truncationError;

    /** A price, and the work that it took in option prices, as {@link Aim} counts it. */
    record Result(Estimate estimate, double work) {}

    /** Clamps Y in each period after the first to {@code laterRange}, such as that of {@link #spanOf}. */
    LatticeSum(Total total, Periods periods, Span laterRange) {
        this.total = total;
        this.periods = periods;
        this.laterRange = laterRange;
        LegLaw first = new LegLaw(total.leg(), periods.first());
        firstRange = first.span(total.reach()).within(total.relevant());
        Estimate mean = total.compound() || !Double.isFinite(total.cap()) ? total.mean(periods) : Estimate.known(0);
        withoutPuts = total.withoutPuts(mean);
        maxSlope = total.scale() * (total.compound() ? Math.max(mean.value(), 1) : 1);
        double loss = first.lossOutside(firstRange, total.relevant(), total.reach());
        for (PeriodLaw period : periods.later()) {
            loss += period.count()
                    * new LegLaw(total.leg(), period).lossOutside(laterRange, total.relevant(), total.reach());
        }
        truncationError = maxSlope * loss;
    }

    /** A range that covers the significant values of Y in every period after the first. */
    static Span spanOf(Total total, Periods periods) {
        return periods.later().stream()
                .map(period -> new LegLaw(total.leg(), period).span(total.reach()))
                .reduce(Span::union)
                .map(range -> range.within(total.relevant()))
                .orElse(new Span(1, 1));
    }

    /**
     * The price with this many cells across one period's range; empty if that needs too many nodes.
     *
     * <p>A lattice's error is of order step squared, so each adjacent pair gives a Richardson extrapolation. The error
     * estimate uses the gap between the two finest extrapolations and, in case that is small by chance, the next gap.
     */
    Optional<Result> price(int cells) {
        return Lattice.of(total, periods, laterRange, cells).map(this::price);
    }

    private Result price(Lattice lattice) {
        LegLaw first = new LegLaw(total.leg(), periods.first());
        double[] strikes = total.strikes();
        int distributions = periods.later().size();
        double work =
                distributions * (lattice.cells() + (double) Aim.SLICE_WORK) + (distributions + 2) * NODE_WORK * lattice.nodes().length;
        double value = 0;
        double latticeError = 0;
        double optionError = maxSlope * lattice.optionError();
        for (int k = 0; k < strikes.length; k++) {
            TotalPut put = new TotalPut(total, strikes[k], lattice, first, firstRange);
            Estimate[] depths = new Estimate[Lattice.DEPTHS];
            Arrays.setAll(depths, put::at);
            double[] extrapolated = new double[Lattice.DEPTHS - 1];
            Arrays.setAll(extrapolated, d -> (4 * depths[d].value() - depths[d + 1].value()) / 3);
            value += total.quantity(k) * extrapolated[0];
            latticeError += total.scale()
                    * StrictMath.hypot(
                            2 * (extrapolated[0] - extrapolated[1]), (extrapolated[1] - extrapolated[2]) / 4);
            optionError += total.scale() * (4 * depths[0].error() + depths[1].error()) / 3;
            work += 2.0 * (put.priced() + Aim.SLICE_WORK);
        }
        return new Result(withoutPuts.plus(1, Estimate.deterministic(value, latticeError + truncationError, optionError)), work);
    }
}
