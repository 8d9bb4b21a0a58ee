package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.StepMomentsAdjoint;
import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The adjoint of a {@link LeveragedMove} and of the variance's step within it. Where the leverage is held, each path keeps its ratio of the variance to
 * the mean variance given the price, and only local volatility moves.
 */
final class ReversibleLeveragedStepper implements ReversibleStepper {
    private final TimeGrid grid;
    private final StepTables tables;
    private final StochasticVariance.ReversibleVarianceStepper variance;
    private final LeveragedPaths.LeveragedStepper forward;
    private final LeverageAdjoint leverage;
    private final boolean held;
    private final TableAdjoints sums;
    private final Tape tape;

    /** By step and then cell: the rise of the logarithm of local volatility. */
    private final float[][] localSlopes;

    private final double[][] columns = PathRows.create(3);
    private final double[][] onColumns = PathRows.create(3);
    private final double[] onLevel = PathRows.create();
    private final double[] onVariance = PathRows.create();
    private final double[] onIntegrated = PathRows.create();
    private final double[] onNoise = PathRows.create();
    private final double[] scratch = PathRows.create();

    ReversibleLeveragedStepper(
            TimeGrid grid,
            StepTables tables,
            StochasticVariance.ReversibleVarianceStepper variance,
            StepMomentsAdjoint surface,
            LeverageAdjoint leverage,
            boolean held,
            Tape tape) {
        this.held = held;
        this.grid = grid;
        this.tables = tables;
        this.variance = variance;
        this.leverage = leverage;
        localSlopes = new float[grid.steps()][];
        this.tape = tape;
        forward = new LeveragedPaths.LeveragedStepper(
                grid,
                tables,
                new TapedVariance(variance, tape),
                new LeveragedMove(),
                PathRows.create(),
                PathRows.create());
        sums = new TableAdjoints(surface, grid.steps(), columns.length, leverage::inputs, leverage::reverse, tape);
    }

    /** Tapes the integrals of each step, after what the variance tapes for itself. */
    private record TapedVariance(StochasticVariance.VarianceStepper stepper, Tape tape)
            implements StochasticVariance.VarianceStepper {
        @Override
        public void reset() {
            stepper.reset();
        }

        @Override
        public void variance(int step, double[] out) {
            stepper.variance(step, out);
        }

        @Override
        public void advance(int step, Shocks shocks, double[] integrated, double[] noise) {
            stepper.advance(step, shocks, integrated, noise);
            tape.push(integrated);
            tape.push(noise);
        }
    }

    @Override
    public void reset(AssetPaths[] assets) {
        forward.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        PathRows.copy(scratch, forward.level());
        forward.advance(step, shocks, assets);
        tape.push(scratch);
        tape.push(forward.variance());
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        double[] start = tape.pop();
        double[] level = tape.pop();
        double[] noise = tape.pop();
        double[] integrated = tape.pop();
        StepTable table = tables.get(step);
        table.read(level, columns[0], columns[1], columns[2]);
        for (int p = 0; p < PathRows.SIZE; p++) {
            reversePath(
                    p,
                    grid.length(step),
                    start[p],
                    integrated[p],
                    noise[p],
                    onLevel[p] + adjoints[0].logReturn()[p],
                    adjoints[0].variation()[p]);
        }
        leverage.addToLength(step, scratch);
        sums.reverseRead(step, table, level, onColumns, scratch);
        if (held) {
            reverseLocalVolatility(step, table, level);
        }
        PathRows.add(onLevel, scratch, 0);
        variance.reverse(step, onVariance, onIntegrated, onNoise, shocks);
        if (step == 0) {
            Arrays.fill(onLevel, 0);
        }
    }

    /** Writes the adjoint of the level when it moves local volatility alone, which is L times the root of the mean variance. */
    private void reverseLocalVolatility(int step, StepTable table, double[] level) {
        if (localSlopes[step] == null) {
            double[] means = leverage.inputs(step).meanVariances();
            double[] volatilities = new double[TableNodes.COUNT];
            Arrays.setAll(volatilities, node -> table.entries()[columns.length * node] * Math.sqrt(means[node]));
            localSlopes[step] = new float[TableNodes.COUNT];
            for (int node = 1; node < TableNodes.COUNT - 2; node++) {
                localSlopes[step][node] = (float) (2
                        * (volatilities[node + 1] - volatilities[node])
                        / (volatilities[node + 1] + volatilities[node]));
            }
        }
        float[] slopes = localSlopes[step];
        table.nodes().positions(level, scratch);
        for (int p = 0; p < PathRows.SIZE; p++) {
            // L and D go like local volatility, and k like its square.
            scratch[p] = slopes[(int) scratch[p]]
                    * (onColumns[0][p] * columns[0][p]
                            + onColumns[1][p] * columns[1][p]
                            + 2 * onColumns[2][p] * columns[2][p]);
        }
        table.nodes().timesSlopes(level, scratch);
    }

    /** The letters are those of {@link LeveragedMove}. The scratch row receives the adjoint of ln h. */
    private void reversePath(int p, double h, double v, double i, double n, double onReturn, double onVariation) {
        double own = columns[0][p];
        double averaged = own + columns[1][p] * v;
        double l = Math.min(
                Math.max(averaged, own * (1 / LeveragedMove.MAX_AVERAGING)), own * LeveragedMove.MAX_AVERAGING);
        double most = LeveragedMove.MAX_CURVATURE / (h * (v + LeveragedMove.TINY));
        double k = Math.min(Math.max(columns[2][p], -most), most);
        double excess = 2 * i - v * h;
        double onQ = (l * l * i + 2 * k * (l * n * excess + k * i * i) > 0 ? onVariation : 0) - 0.5 * onReturn;
        double onL = onReturn * n + 2 * onQ * (l * i + k * n * excess);
        double onK = onReturn * (n * n - i) + 2 * onQ * (l * n * excess + 2 * k * i * i);
        onNoise[p] = onReturn * (l + 2 * k * n) + 2 * onQ * k * l * excess;
        onIntegrated[p] = onQ * (l * l + 4 * k * (l * n + k * i)) - onReturn * k;
        boolean free = l == averaged;
        boolean bounded = k != columns[2][p];
        onColumns[0][p] = free ? onL : onL * l / own;
        onColumns[1][p] = free ? onL * v : 0;
        onColumns[2][p] = bounded ? 0 : onK;
        double onProduct = -2 * onQ * k * l * n - (bounded ? onK * k / (v * h) : 0);
        onVariance[p] = onProduct * h + (free ? onL * columns[1][p] : 0);
        // At given moments L and D go like the root of 1 / h, and k like 1 / h.
        scratch[p] = onProduct * v * h - onL * l / 2 - onColumns[2][p] * k;
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return Stream.of(
                        sums.gradient(),
                        held ? List.<CoefficientGradient>of() : leverage.gradient(),
                        List.of(variance.gradient()))
                .flatMap(List::stream)
                .toList();
    }
}
