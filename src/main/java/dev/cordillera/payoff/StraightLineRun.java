package dev.cordillera.payoff;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.PayoffProgram.Instruction;
import java.util.Arrays;

/** Runs a {@link StraightLineProgram} forwards on one block. One thread owns it. */
final class StraightLineRun {
    /** Sees each instruction just before it runs, and may change its result just after. */
    interface InstructionListener {
        void before(int index, Instruction instruction, double[][] rows);

        default void after(int index, double[] result) {}
    }

    private final StraightLineProgram program;
    private final double[][] rows;

    StraightLineRun(StraightLineProgram program) {
        this.program = program;
        rows = new double[program.total + 1][];
        double[] unset = PathRows.create();
        Arrays.setAll(rows, row -> program.isInput(row) ? unset : PathRows.create());
    }

    /** Runs what is known before the first observation. */
    void start(InstructionListener listener) {
        run(-1, listener);
    }

    void observe(int observation, AssetPaths[] assets, InstructionListener listener) {
        for (int row = program.inputs.nextSetBit(0); row >= 0; row = program.inputs.nextSetBit(row + 1)) {
            rows[row] = input(assets, row);
        }
        run(observation, listener);
    }

    /** The row of the paths that is one of a program's inputs. */
    static double[] input(AssetPaths[] assets, int row) {
        AssetPaths asset = assets[row / PayoffProgram.INPUTS];
        return switch (row % PayoffProgram.INPUTS) {
            case PayoffProgram.LOG_RETURN -> asset.logReturn();
            case PayoffProgram.VARIATION -> asset.variation();
            default -> asset.variance();
        };
    }

    private void run(int observation, InstructionListener listener) {
        for (int i = program.starts[observation + 1]; i < program.starts[observation + 2]; i++) {
            Instruction each = program.instructions[i];
            listener.before(i, each, rows);
            StraightLineProgram.operation(each)
                    .apply(rows[each.out()], rows[each.a()], rows[each.b()], rows[each.c()], each.p(), each.q());
            listener.after(i, rows[each.out()]);
        }
    }

    /** What each path pays, after the last observation. */
    double[] total() {
        return rows[program.total];
    }
}
