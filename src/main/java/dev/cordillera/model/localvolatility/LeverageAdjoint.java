package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * Takes the derivatives to each step's mean variances back to a {@link Leverage}. Its coefficients are, for each step, its place among the rows, the
 * logarithm of its nodes' scale and that of its length; and then each row that is read. One thread owns it.
 */
final class LeverageAdjoint {
    private static final int LANES = CoefficientGradient.LANES;

    private static final int POSITION = 0;
    private static final int LOG_SCALE = 1;
    private static final int LOG_LENGTH = 2;
    private static final int PER_STEP = 3;

    private final Leverage leverage;
    private final LocalVolatilitySurface surface;
    private final TimeGrid grid;
    private final CoefficientGradient steps;
    private final List<CoefficientGradient> rows;

    LeverageAdjoint(Leverage leverage, LocalVolatilitySurface surface, TimeGrid grid) {
        this.leverage = leverage;
        this.surface = surface;
        this.grid = grid;
        steps = new CoefficientGradient(PER_STEP * grid.steps());
        rows = Stream.generate(() -> new CoefficientGradient(TableNodes.COUNT))
                .limit(leverage.logMeans().length)
                .toList();
    }

    private double middle(int step) {
        return (grid.time(step) + grid.time(step + 1)) / 2;
    }

    TableAdjoints.TableInputs inputs(int step) {
        return new TableAdjoints.TableInputs(
                TableNodes.at(surface, middle(step)),
                leverage.means(middle(step)),
                new LeveragedMove.LeverageColumns(grid.length(step), Scheme.ACCURATE));
    }

    List<double[]> coefficients() {
        double[] ofSteps = IntStream.range(0, grid.steps())
                .boxed()
                .flatMapToDouble(step -> DoubleStream.of(
                        leverage.position(middle(step)),
                        FastMath.log(TableNodes.at(surface, middle(step)).scale()),
                        FastMath.log(grid.length(step))))
                .toArray();
        return ReversibleModel.joined(List.of(ofSteps), List.of(leverage.logMeans()));
    }

    List<CoefficientGradient> gradient() {
        return ReversibleModel.joined(List.of(steps), rows);
    }

    /** Adds each path's derivative to the logarithm of a step's length, at given moments. */
    void addToLength(int step, double[] row) {
        steps.add(PER_STEP * step + LOG_LENGTH, row);
    }

    /** A mean belongs to a node, so a wider scale carries it further from the money. */
    void reverse(double[] onLogMeans, int step) {
        int row = leverage.rowBefore(middle(step));
        double share = leverage.position(middle(step)) - row;
        double[] earlier = leverage.logMeans()[row];
        double[] later = leverage.logMeans()[row + 1];
        for (int i = 1; i < TableNodes.COUNT - 1; i++) {
            rows.get(row).addLanes(i, 1 - share, onLogMeans, LANES * i);
            rows.get(row + 1).addLanes(i, share, onLogMeans, LANES * i);
            steps.addLanes(PER_STEP * step + POSITION, later[i] - earlier[i], onLogMeans, LANES * i);
            double slope =
                    ((1 - share) * (earlier[i + 1] - earlier[i - 1]) + share * (later[i + 1] - later[i - 1])) / 2;
            double fromMoney = i - TableNodes.HALF;
            steps.addLanes(
                    PER_STEP * step + LOG_SCALE,
                    -slope * fromMoney * (1 - Math.abs(fromMoney) / TableNodes.HALF),
                    onLogMeans,
                    LANES * i);
        }
    }
}
