package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.StepMoments;
import dev.cordillera.market.localvolatility.StepMomentsAdjoint;
import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.adjoint.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Sums the derivatives of a payoff to the entries of a simulation's step tables, and takes them back to the surface. That costs about ten
 * blocks of one step, so it waits for the last block wherever the tape's allowance has room for the sums. One thread owns it.
 */
final class TableAdjoints {
    private static final int LANES = CoefficientGradient.LANES;

    /** The relative bump by which a node's columns are differenced in its moments. */
    private static final double BUMP = 1e-6;

    /** What made one step's table. */
    @SuppressWarnings("ArrayRecordComponent")
    record TableInputs(TableNodes nodes, double[] meanVariances, StepColumns columns) {}

    private final StepMomentsAdjoint surface;
    private final IntFunction<TableInputs> inputs;
    private final ObjIntConsumer<double[]> onLogMeanVariances;
    private final Tape tape;
    private final float[] @Nullable [] waiting;
    private final float[] passing;
    private final int[] cells = new int[PathRows.SIZE];
    private final double[] shares = PathRows.create();

    /**
     * Creates the sums.
     *
     * @param onLogMeanVariances is given a step's adjoints of the logarithms of the mean variances, by node and then replicate
     */
    TableAdjoints(
            StepMomentsAdjoint surface,
            int steps,
            int columns,
            IntFunction<TableInputs> inputs,
            ObjIntConsumer<double[]> onLogMeanVariances,
            Tape tape) {
        this.surface = surface;
        this.inputs = inputs;
        this.onLogMeanVariances = onLogMeanVariances;
        this.tape = tape;
        waiting = new float[steps][];
        passing = new float[columns * TableNodes.COUNT * LANES];
    }

    /** Takes back one block's reading of a table, and writes the adjoint of x. */
    void reverseRead(int step, StepTable table, double[] x, double[][] onColumns, double[] onX) {
        if (waiting[step] == null && tape.reserve(Float.BYTES * passing.length)) {
            waiting[step] = new float[passing.length];
        }
        table.nodes().positions(x, shares);
        splitPositions(shares, cells);
        Arrays.fill(onX, 0);
        for (int column = 0; column < onColumns.length; column++) {
            table.reverseRead(
                    column, cells, shares, onColumns[column], Objects.requireNonNullElse(waiting[step], passing), onX);
        }
        table.nodes().timesSlopes(x, onX);
        if (waiting[step] == null) {
            reverseTable(step, passing);
            Arrays.fill(passing, 0);
        }
    }

    private static void splitPositions(double[] positions, int[] cells) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            cells[p] = (int) positions[p];
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            positions[p] -= Math.floor(positions[p]);
        }
    }

    List<CoefficientGradient> gradient() {
        for (int step = 0; step < waiting.length; step++) {
            float[] sums = waiting[step];
            if (sums != null) {
                reverseTable(step, sums);
                waiting[step] = null;
            }
        }
        return surface.gradient();
    }

    private void reverseTable(int step, float[] onEntries) {
        TableInputs own = inputs.apply(step);
        double[] direct = new double[LANES * TableNodes.COUNT];
        double[] onLogWeights = surface.reverse(
                step,
                own.nodes.values(),
                LeveragedMove.weights(own.meanVariances),
                moments -> reverseColumns(own, moments, onEntries, direct));
        onLogMeanVariances.accept(MathArrays.ebeSubtract(direct, onLogWeights), step);
    }

    /** Each node's columns are a cheap function of four numbers, whose slopes are found by differences. */
    private static StepMoments reverseColumns(
            TableInputs inputs, StepMoments moments, float[] onEntries, double[] onLogMeanVariances) {
        StepColumns rule = inputs.columns;
        double[][] columns = rule.of(moments, inputs.meanVariances);
        double[][] onColumns = IntStream.range(0, rule.count())
                .mapToObj(c -> StepTable.reverseOf(columns, c, onEntries))
                .toArray(double[][]::new);
        int size = onLogMeanVariances.length;
        double[][] onArguments = {new double[size], new double[size], new double[size], onLogMeanVariances};
        double[] bumped = new double[rule.count()];
        for (int i = 1; i < TableNodes.COUNT - 1; i++) {
            double[] arguments = {
                moments.frozen()[i], moments.mean()[i], moments.covariance()[i], inputs.meanVariances[i]
            };
            double[] scales = {
                arguments[0], arguments[1], arguments[1] * arguments[1] + Math.abs(arguments[2]), arguments[3]
            };
            for (int a = 0; a < arguments.length; a++) {
                double unbumped = arguments[a];
                arguments[a] += BUMP * scales[a];
                rule.at(arguments[0], arguments[1], arguments[2], arguments[3], bumped);
                arguments[a] = unbumped;
                for (int c = 0; c < bumped.length; c++) {
                    // The last argument's adjoint is that of its logarithm.
                    double slope = (bumped[c] - columns[c][i]) / (a == arguments.length - 1 ? BUMP : BUMP * scales[a]);
                    for (int at = LANES * i; slope != 0 && at < LANES * (i + 1); at++) {
                        onArguments[a][at] += slope * onColumns[c][at];
                    }
                }
            }
        }
        return new StepMoments(onArguments[0], onArguments[1], onArguments[2]);
    }
}
