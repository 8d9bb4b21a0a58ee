package dev.cordillera.pricing.convolution;

import dev.cordillera.pricing.Estimate;
import java.util.Arrays;
import java.util.Optional;

/** A summed or compounded cliquet, ready to be priced on lattices of any fineness. */
final class LatticeSum {
    /** The work of one node of an FFT, over all its passes and depths. */
    private static final double NODE_WORK = 0.06;

    private final Total total;
    private final Periods periods;
    private final Span laterSpan;
    private final Span firstSpan;
    private final Estimate withoutPuts;

    /** The most that the payment moves with any one leg. */
    private final double slope;

    /** A bound on what holding the legs within their spans has cost. */
    private final double truncation;

    /** A price, and what it cost in the units of {@link Aim}. */
    record Result(Estimate estimate, double work) {}

    /** Holds the later legs within a span, such as that of {@link #spanOf}. */
    LatticeSum(Total total, Periods periods, Span laterSpan) {
        this.total = total;
        this.periods = periods;
        this.laterSpan = laterSpan;
        LegLaw first = new LegLaw(total.leg(), periods.first());
        firstSpan = first.span(total.reach()).within(total.relevant());
        Estimate mean = total.compound() || !Double.isFinite(total.cap()) ? total.mean(periods) : Estimate.known(0);
        withoutPuts = total.withoutPuts(mean);
        slope = total.scale() * (total.compound() ? Math.max(mean.value(), 1) : 1);
        double loss = first.lossOutside(firstSpan, total.relevant(), total.reach());
        for (PeriodLaw period : periods.later()) {
            loss += period.count()
                    * new LegLaw(total.leg(), period).lossOutside(laterSpan, total.relevant(), total.reach());
        }
        truncation = slope * loss;
    }

    /** The values that matter of any later leg. */
    static Span spanOf(Total total, Periods periods) {
        return periods.later().stream()
                .map(period -> new LegLaw(total.leg(), period).span(total.reach()))
                .reduce(Span::union)
                .map(span -> span.within(total.relevant()))
                .orElse(new Span(1, 1));
    }

    /**
     * The price with this many cells across a leg; empty if that needs too many nodes.
     *
     * <p>A lattice's error goes as the square of its step, so each pair is extrapolated. The estimate is built on the
     * gap between the last two extrapolations and, in case that is small by chance, on the gap before it.
     */
    Optional<Result> price(int cells) {
        return Lattice.of(total, periods, laterSpan, cells).map(this::price);
    }

    private Result price(Lattice lattice) {
        LegLaw first = new LegLaw(total.leg(), periods.first());
        double[] strikes = total.strikes();
        int laws = periods.later().size();
        double work =
                laws * (lattice.cells() + (double) Aim.SLICE_WORK) + (laws + 2) * NODE_WORK * lattice.nodes().length;
        double value = 0;
        double lattices = 0;
        double options = slope * lattice.optionError();
        for (int k = 0; k < strikes.length; k++) {
            TotalPut put = new TotalPut(total, strikes[k], lattice, first, firstSpan);
            Estimate[] depths = new Estimate[Lattice.DEPTHS];
            Arrays.setAll(depths, put::at);
            double[] extrapolated = new double[Lattice.DEPTHS - 1];
            Arrays.setAll(extrapolated, d -> (4 * depths[d].value() - depths[d + 1].value()) / 3);
            value += total.quantity(k) * extrapolated[0];
            lattices += total.scale()
                    * StrictMath.hypot(
                            2 * (extrapolated[0] - extrapolated[1]), (extrapolated[1] - extrapolated[2]) / 4);
            options += total.scale() * (4 * depths[0].error() + depths[1].error()) / 3;
            work += 2.0 * (put.priced() + Aim.SLICE_WORK);
        }
        return new Result(withoutPuts.plus(1, Estimate.deterministic(value, lattices + truncation, options)), work);
    }
}
