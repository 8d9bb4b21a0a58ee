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
 * Quotes from a grid, with two measures of their error: the gap to a rougher grid, and the gap between the grid's mean
 * and the exact one, which shows what both grids leave out.
 */
final class GridQuotes implements VarianceQuotes {
    /** At {@code s = i t} with t this small against the mean, the log transform is {@code -i t} times the mean. */
    private static final double COMPLEX_STEP = 1e-8;

    /** Two grids can cross at a strike, so their gap is also read this share of the contour's width away. */
    private static final double NEARBY = 0.2;

    private final InvertedLaw fine;
    private final InvertedLaw rough;
    private final double mean;
    private final double meanGap;

    /** Quotes that hold the contours of the base, if there is one. The rough grid holds those of the fine. */
    GridQuotes(RealizedVariance realized, Grid grid, double meanSum, Effort effort, @Nullable GridQuotes base) {
        UnaryOperator<ComplexArray> logLaplace = grid.logLaplace(effort.execution());
        VarianceLaw law = VarianceLaw.of(realized, logLaplace, meanSum);
        fine = base == null ? new InvertedLaw(law, effort) : base.fine.moved(law);
        rough = fine.moved(VarianceLaw.of(realized, grid.roughLogLaplace(effort.execution()), meanSum));
        double step = COMPLEX_STEP / meanSum;
        double gridMean = -logLaplace.apply(new ComplexArray(new double[1], new double[] {step}))
                        .im()[0]
                / step;
        mean = law.mean();
        meanGap = realized.factor() * Math.abs(gridMean - meanSum);
    }

    @Override
    public Estimate mean(Measure measure) {
        return measure == Measure.VARIANCE
                ? fine.mean(measure)
                : compared(fine.mean(measure), rough.mean(measure), measure);
    }

    @Override
    public Estimate put(Measure measure, double strike) {
        Estimate put = compared(fine.put(measure, strike), rough.put(measure, strike), measure);
        double nearby = NEARBY * (fine.rise(measure, strike) - rough.rise(measure, strike));
        return put.withErrors(Math.sqrt(put.smoothError() * put.smoothError() + nearby * nearby), put.roughError());
    }

    @Override
    public List<Rung> ladder(List<VariancePayoff> payoffs) {
        List<Rung> rungs = fine.ladder(payoffs);
        List<Rung> checks = rough.ladder(payoffs);
        return IntStream.range(0, rungs.size())
                .mapToObj(i -> new Rung(
                        compared(
                                rungs.get(i).estimate(),
                                checks.get(i).estimate(),
                                payoffs.get(i).measure()),
                        null,
                        rungs.get(i).density()))
                .toList();
    }

    private Estimate compared(Estimate value, Estimate check, Measure measure) {
        double shift = measure.of(mean + meanGap) - measure.of(mean);
        double gap = check.value() - value.value();
        double smooth = Math.sqrt(gap * gap + shift * shift + value.smoothError() * value.smoothError());
        return value.withErrors(smooth, value.roughError());
    }
}
