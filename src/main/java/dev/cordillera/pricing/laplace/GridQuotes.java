package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.SquaresOnGrid.Grid;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan.Rung;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Means and puts from a transform computed on a variance grid. The grid's error is estimated from the gap to a coarser
 * grid, and from the gap between the grid's mean and the exact one, which shows the error that both grids share.
 */
final class GridQuotes implements VarianceQuotes {
    /**
     * The complex step for the grid's mean, times that mean: for small t, the log transform at i t is -i t times the
     * mean.
     */
    private static final double COMPLEX_STEP = 1e-8;

    /**
     * The two grids can agree at a strike by chance, so their gap is also estimated this fraction of the contour's
     * width away.
     */
    private static final double NEARBY_STRIKE_OFFSET = 0.2;

    private final InvertedLaw fine;
    private final InvertedLaw coarse;
    private final double mean;
    private final double meanGap;

    /** Reuses the contours of {@code base}, if there is one. The coarse grid reuses those of the fine grid. */
    GridQuotes(RealizedVariance realized, Grid grid, double meanSum, Effort effort, @Nullable GridQuotes base) {
        UnaryOperator<ComplexArray> logLaplace = grid.logLaplace(effort.execution());
        VarianceLaw distribution = VarianceLaw.of(realized, logLaplace, meanSum);
        fine = base == null ? new InvertedLaw(distribution, effort) : base.fine.moved(distribution);
        coarse = fine.moved(VarianceLaw.of(realized, grid.roughLogLaplace(effort.execution()), meanSum));
        double step = COMPLEX_STEP / meanSum;
        double gridMean = -logLaplace.apply(new ComplexArray(new double[1], new double[] {step}))
                        .im()[0]
                / step;
        mean = distribution.mean();
        meanGap = realized.factor() * Math.abs(gridMean - meanSum);
    }

    @Override
    public Estimate mean(Measure measure) {
        return measure == Measure.VARIANCE
                ? fine.mean(measure)
                : withGridError(fine.mean(measure), coarse.mean(measure), measure);
    }

    @Override
    public Estimate put(Measure measure, double strike) {
        Estimate put = withGridError(fine.put(measure, strike), coarse.put(measure, strike), measure);
        double nearbyGap = NEARBY_STRIKE_OFFSET * (fine.rise(measure, strike) - coarse.rise(measure, strike));
        return put.withErrors(Math.sqrt(put.smoothError() * put.smoothError() + nearbyGap * nearbyGap), put.roughError());
    }

    @Override
    public List<Rung> ladder(List<VariancePayoff> payoffs) {
        List<Rung> rungs = fine.ladder(payoffs);
        List<Rung> coarseRungs = coarse.ladder(payoffs);
        return IntStream.range(0, rungs.size())
                .mapToObj(i -> new Rung(
                        withGridError(
                                rungs.get(i).estimate(),
                                coarseRungs.get(i).estimate(),
                                payoffs.get(i).measure()),
                        null,
                        rungs.get(i).density()))
                .toList();
    }

    private Estimate withGridError(Estimate value, Estimate coarseValue, Measure measure) {
        double shift = measure.of(mean + meanGap) - measure.of(mean);
        double gap = coarseValue.value() - value.value();
        double smooth = Math.sqrt(gap * gap + shift * shift + value.smoothError() * value.smoothError());
        return value.withErrors(smooth, value.roughError());
    }
}
