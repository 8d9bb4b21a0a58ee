package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.VarianceGridTransform.VarianceGridPlan;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.RepricingPlan.LadderPoint;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Means and puts from a transform computed on a variance grid. The grid's error is estimated from the gap to a coarser
 * grid, and from the gap between the grid's mean and the exact one, which shows the error that both grids share.
 */
final class GridVarianceExpectations implements VarianceExpectations {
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

    private final LaplaceVarianceExpectations fine;
    private final LaplaceVarianceExpectations coarse;
    private final double mean;
    private final double meanGap;

    /** Reuses the contours of {@code base}, if there is one. The coarse grid reuses those of the fine grid. */
    GridVarianceExpectations(
            RealizedVariance realized,
            VarianceGridPlan grid,
            double meanSum,
            InversionSettings settings,
            @Nullable GridVarianceExpectations base) {
        UnaryOperator<ComplexArray> logLaplace = grid.logLaplace(settings.execution());
        RealizedVarianceDistribution distribution = RealizedVarianceDistribution.of(realized, logLaplace, meanSum);
        fine = base == null ? new LaplaceVarianceExpectations(distribution, settings) : base.fine.bumped(distribution);
        coarse = fine.bumped(
                RealizedVarianceDistribution.of(realized, grid.coarseLogLaplace(settings.execution()), meanSum));
        double step = COMPLEX_STEP / meanSum;
        double gridMean = -logLaplace.apply(new ComplexArray(new double[1], new double[] {step}))
                        .im()[0]
                / step;
        mean = distribution.mean();
        meanGap = realized.factor() * Math.abs(gridMean - meanSum);
    }

    @Override
    public Estimate mean(VarianceMeasure measure) {
        return measure == VarianceMeasure.VARIANCE
                ? fine.mean(measure)
                : withGridError(fine.mean(measure), coarse.mean(measure), measure);
    }

    @Override
    public Estimate put(VarianceMeasure measure, double strike) {
        Estimate put = withGridError(fine.put(measure, strike), coarse.put(measure, strike), measure);
        double nearbyGap = NEARBY_STRIKE_OFFSET
                * (fine.slopeTimesWidth(measure, strike) - coarse.slopeTimesWidth(measure, strike));
        return put.withErrors(
                Math.sqrt(put.smoothError() * put.smoothError() + nearbyGap * nearbyGap), put.roughError());
    }

    @Override
    public List<LadderPoint> ladder(List<VariancePayoff> payoffs) {
        List<LadderPoint> rungs = fine.ladder(payoffs);
        List<LadderPoint> coarseRungs = coarse.ladder(payoffs);
        return IntStream.range(0, rungs.size())
                .mapToObj(i -> new LadderPoint(
                        withGridError(
                                rungs.get(i).estimate(),
                                coarseRungs.get(i).estimate(),
                                payoffs.get(i).measure()),
                        null,
                        rungs.get(i).density()))
                .toList();
    }

    private Estimate withGridError(Estimate value, Estimate coarseValue, VarianceMeasure measure) {
        double shift = measure.of(mean + meanGap) - measure.of(mean);
        double gap = coarseValue.value() - value.value();
        double smooth = Math.sqrt(gap * gap + shift * shift + value.smoothError() * value.smoothError());
        return value.withErrors(smooth, value.roughError());
    }
}
