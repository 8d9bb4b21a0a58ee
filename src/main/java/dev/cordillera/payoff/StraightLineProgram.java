package dev.cordillera.payoff;

import dev.cordillera.payoff.PayoffProgram.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A {@link PayoffProgram} with its loops unrolled, whose one result is the sum of its outputs. Each instruction has two coefficients, p and q, which
 * hold all that the market gives a payoff. Threads share it.
 */
public final class StraightLineProgram {
    final Instruction[] instructions;

    /** Where the instructions of each observation start, after those before the first; and then their number. */
    final int[] starts;

    final int assets;

    /** The row of the result, which follows all others. */
    final int total;

    /** The instructions whose results have an adjoint, and the comparisons that a small change of the paths can flip. */
    final BitSet differentiated = new BitSet();

    /** The input rows that it reads. */
    final BitSet inputs = new BitSet();

    StraightLineProgram(Instruction[][] periodTerms, Instruction[][] steps, boolean[] needsLevel, int rowCount) {
        assets = needsLevel.length;
        total = rowCount;
        starts = new int[steps.length + 1];
        List<Instruction> all = new ArrayList<>(List.of(constant(total)));
        for (int observation = -1; observation < periodTerms.length; observation++) {
            for (int asset = 0; asset < assets; asset++) {
                int level = PayoffProgram.INPUTS * asset + PayoffProgram.LOG_LEVEL;
                if (needsLevel[asset]) {
                    all.add(
                            observation < 0
                                    ? constant(level)
                                    : sum(level, PayoffProgram.INPUTS * asset + PayoffProgram.LOG_RETURN, 1));
                }
            }
            if (observation >= 0) {
                append(periodTerms[observation], observation, all);
            }
            append(steps[observation + 1], observation, all);
            starts[observation + 2] = all.size();
        }
        instructions = all.toArray(Instruction[]::new);
        markComparisons();
        markDifferentiated();
    }

    private static Instruction constant(int row) {
        return new Instruction(Operation.CONSTANT, row, 0, 0, 0, 0, 0, null);
    }

    private static Instruction sum(int row, int term, double weight) {
        return new Instruction(Operation.ADD, row, row, term, 0, weight, 0, null);
    }

    private void append(Instruction[] some, int observation, List<Instruction> all) {
        for (Instruction each : some) {
            if (each.detail() instanceof PayoffProgram.ProgramOutput output) {
                all.add(sum(total, each.a(), output.weight()));
            } else if (each.detail() instanceof double[] terms) {
                all.add(new Instruction(
                        Operation.AFFINE, each.out(), each.a(), 0, 0, 1, terms[observation - each.c()], null));
            } else {
                all.add(each);
            }
        }
    }

    static Operation operation(Instruction instruction) {
        return Objects.requireNonNull(instruction.operation());
    }

    /** The rows that an instruction's result varies with. A selection's condition is not among them. */
    private static int[] varied(Instruction each) {
        return switch (operation(each)) {
            case CONSTANT -> new int[0];
            case SELECT -> new int[] {each.b(), each.c()};
            case ADD, MULTIPLY, DIVIDE, MIN, MAX, GREATER -> new int[] {each.a(), each.b()};
            default -> new int[] {each.a()};
        };
    }

    /** Whether the paths write a row. The program keeps each level itself. */
    boolean isInput(int row) {
        return row < PayoffProgram.INPUTS * assets && row % PayoffProgram.INPUTS != PayoffProgram.LOG_LEVEL;
    }

    /** A comparison of counts or flags changes only when one that they come from does. */
    private void markComparisons() {
        boolean[] continuous = new boolean[total + 1];
        for (int i = 0; i < instructions.length; i++) {
            boolean varies = false;
            for (int row : varied(instructions[i])) {
                varies |= continuous[row] || isInput(row);
                if (isInput(row)) {
                    inputs.set(row);
                }
            }
            boolean comparison = instructions[i].operation() == Operation.GREATER;
            differentiated.set(i, comparison && varies);
            continuous[instructions[i].out()] = varies && !comparison;
        }
    }

    private void markDifferentiated() {
        boolean[] needed = new boolean[total + 1];
        needed[total] = true;
        for (int i = instructions.length - 1; i >= 0; i--) {
            Instruction each = instructions[i];
            if (each.operation() != Operation.GREATER) {
                differentiated.set(i, needed[each.out()]);
            }
            needed[each.out()] = false;
            for (int row : varied(each)) {
                needed[row] |= differentiated.get(i);
            }
        }
    }

    /** Whether an instruction is a comparison that a small change of the paths can flip. */
    boolean canFlip(int index) {
        return instructions[index].operation() == Operation.GREATER && differentiated.get(index);
    }

    public boolean jumps() {
        return IntStream.range(0, instructions.length).anyMatch(this::canFlip);
    }

    /** Whether a path's slope can jump, as it does at a floor or a cap. */
    public boolean kinks() {
        Set<Operation> kinked = EnumSet.of(Operation.MIN, Operation.MAX, Operation.CLAMP, Operation.ABS);
        return differentiated.stream().anyMatch(index -> kinked.contains(instructions[index].operation()));
    }

    public int observations() {
        return starts.length - 2;
    }

    /** Each instruction's p and q. */
    public double[] coefficients() {
        double[] coefficients = new double[2 * instructions.length];
        Arrays.setAll(coefficients, i -> i % 2 == 0 ? instructions[i / 2].p() : instructions[i / 2].q());
        return coefficients;
    }

    /** Whether another program differs from this one in its coefficients alone. */
    public boolean matches(StraightLineProgram other) {
        return Arrays.equals(starts, other.starts)
                && IntStream.range(0, instructions.length).allMatch(i -> {
                    Instruction own = instructions[i];
                    Instruction theirs = other.instructions[i];
                    return own.operation() == theirs.operation()
                            && own.out() == theirs.out()
                            && own.a() == theirs.a()
                            && own.b() == theirs.b()
                            && own.c() == theirs.c();
                });
    }
}
