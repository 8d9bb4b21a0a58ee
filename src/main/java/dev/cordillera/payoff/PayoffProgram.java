package dev.cordillera.payoff;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A graph compiled to flat lists of operations on rows of paths. Threads share it.
 *
 * <p>Rows are numbered. Each asset has {@value #INPUTS} that the paths write, and the rest are reused buffers.
 */
public final class PayoffProgram {
    static final int INPUTS = 4;

    // The order of an asset's input rows.
    static final int LOG_RETURN = 0;
    static final int LOG_LEVEL = 1;
    static final int VARIATION = 2;
    static final int VARIANCE = 3;

    /**
     * Where a value goes.
     *
     * @param row the row of {@link BlockOutcome#row} that it is added to, times the weight; or -1
     * @param sum the entry of {@link BlockOutcome#sums} that its sum over the paths is added to; or -1
     */
    public record ProgramOutput(Expression value, int row, double weight, int sum) {}

    /** One operation on rows a, b and c. The operation is null for an output. */
    record Instruction(
            @Nullable Operation operation,
            int out,
            int a,
            int b,
            int c,
            double p,
            double q,
            @Nullable Object detail) {}

    /** By observation: the terms of the runs of periods that it ends one of. */
    private final Instruction[][] periodTerms;

    /** By observation, after one entry for the start of a block: all else that is known by then. */
    private final Instruction[][] steps;

    private final boolean[] needsLevel;
    private final int rowCount;

    PayoffProgram(Instruction[][] periodTerms, Instruction[][] steps, boolean[] needsLevel, int rowCount) {
        this.periodTerms = periodTerms;
        this.steps = steps;
        this.needsLevel = needsLevel;
        this.rowCount = rowCount;
    }

    /**
     * Compiles the outputs.
     *
     * @param observedYears when the paths will be shown
     */
    public static PayoffProgram compile(List<ProgramOutput> outputs, double[] observedYears, int assets) {
        return new PayoffCompiler(observedYears, assets, true).compile(outputs);
    }

    /** The same for {@link #straightLine}, whose form a bump must leave as it is. */
    public static PayoffProgram compileForAdjoints(List<ProgramOutput> outputs, double[] observedYears, int assets) {
        return new PayoffCompiler(observedYears, assets, false).compile(outputs);
    }

    /** The rows that each accumulator allocates. */
    public int buffers() {
        return rowCount - INPUTS * needsLevel.length;
    }

    /** The sum of its weighted outputs, in the form that runs backwards. Their rows and sums are ignored. */
    public StraightLineProgram straightLine() {
        return new StraightLineProgram(periodTerms, steps, needsLevel, rowCount);
    }

    /** The instructions that one block runs. */
    public long length() {
        return Stream.of(periodTerms, steps)
                        .flatMap(Arrays::stream)
                        .mapToLong(each -> each.length)
                        .sum()
                + (long) periodTerms.length * needsLevel.length;
    }

    public PayoffAccumulator accumulator() {
        return new ProgramAccumulator();
    }

    private final class ProgramAccumulator implements PayoffAccumulator {
        private final double[][] rows = new double[rowCount][];
        private final double[][] scratch = PathRows.create(Expression.RowFunction.SCRATCH_ROWS);

        ProgramAccumulator() {
            for (int row = 0; row < rowCount; row++) {
                boolean own =
                        row >= INPUTS * needsLevel.length || (row % INPUTS == LOG_LEVEL && needsLevel[row / INPUTS]);
                rows[row] = own ? PathRows.create() : scratch[0];
            }
        }

        @Override
        public void reset(BlockOutcome outcome) {
            outcome.clear();
            for (int asset = 0; asset < needsLevel.length; asset++) {
                if (needsLevel[asset]) {
                    Arrays.fill(rows[INPUTS * asset + LOG_LEVEL], 0);
                }
            }
            run(steps[0], -1, outcome);
        }

        @Override
        public void observe(int observation, AssetPaths[] assets, BlockOutcome outcome) {
            for (int asset = 0; asset < needsLevel.length; asset++) {
                rows[INPUTS * asset + LOG_RETURN] = assets[asset].logReturn();
                rows[INPUTS * asset + VARIATION] = assets[asset].variation();
                rows[INPUTS * asset + VARIANCE] = assets[asset].variance();
                if (needsLevel[asset]) {
                    PathRows.addScaled(rows[INPUTS * asset + LOG_LEVEL], 1, assets[asset].logReturn());
                }
            }
            run(periodTerms[observation], observation, outcome);
            run(steps[observation + 1], observation, outcome);
        }

        @Override
        public void settle(BlockOutcome outcome) {}

        private void run(Instruction[] instructions, int observation, BlockOutcome outcome) {
            for (Instruction each : instructions) {
                Operation operation = each.operation;
                double[] a = rows[each.a];
                if (operation == null) {
                    write(a, (ProgramOutput) Objects.requireNonNull(each.detail), outcome);
                } else if (each.detail instanceof double[] terms) {
                    // For a period's term, c is the observation that ends the first period.
                    PathRows.affine(rows[each.out], 1, a, terms[observation - each.c]);
                } else if (each.detail instanceof Expression.RowFunction function) {
                    function.apply(a, rows[each.out], scratch);
                } else {
                    operation.apply(rows[each.out], a, rows[each.b], rows[each.c], each.p, each.q);
                }
            }
        }

        private void write(double[] values, ProgramOutput output, BlockOutcome outcome) {
            if (output.row >= 0) {
                PathRows.addScaled(outcome.row(output.row), output.weight, values);
            }
            if (output.sum >= 0) {
                outcome.sums()[output.sum] += Simd.KERNELS.dot(values, outcome.weights(), PathRows.SIZE);
            }
        }
    }
}
