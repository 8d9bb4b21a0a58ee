package dev.cordillera.payoff;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.adjoint.Tape;
import dev.cordillera.payoff.PayoffProgram.Instruction;
import java.util.Arrays;

/**
 * Runs a {@link StraightLineProgram} forwards on a block, and then backwards. That gives the derivatives of the payoff to the rows that it
 * observed and to its coefficients. {@link PayoffJumps} supplies those of its comparisons. One thread owns it.
 */
public final class PayoffAdjoint {
    private final StraightLineProgram program;
    private final Tape tape;
    private final PayoffJumps jumps;
    private final StraightLineRun run;
    private final CoefficientGradient sums;
    private final StraightLineRun.InstructionListener recorder = this::record;

    /** By row. One that is not live stands for zeros. */
    private final double[][] adjoints;

    private final boolean[] live;
    private final double[] scratch = PathRows.create();
    private final double[] share = PathRows.create();

    /** The adjoint of the result of the instruction that is being taken back. */
    private double[] onResult = PathRows.create();

    public PayoffAdjoint(StraightLineProgram program, PayoffJumps jumps, Tape tape) {
        this.program = program;
        this.tape = tape;
        this.jumps = jumps;
        run = new StraightLineRun(program);
        sums = new CoefficientGradient(2 * program.instructions.length);
        adjoints = PathRows.create(program.total + 1);
        live = new boolean[adjoints.length];
    }

    public void start() {
        run.start(recorder);
    }

    public void observe(int observation, AssetPaths[] assets) {
        jumps.observe(observation, assets);
        run.observe(observation, assets, recorder);
    }

    /** What each path pays, after the last observation. */
    public double[] payoff() {
        return run.total();
    }

    /** One entry for each of {@link StraightLineProgram#coefficients}. */
    public CoefficientGradient gradient() {
        return sums;
    }

    private void record(int index, Instruction each, double[][] rows) {
        if (!program.differentiated.get(index)) {
            return;
        }
        double[] a = rows[each.a()];
        double[] b = rows[each.b()];
        switch (StraightLineProgram.operation(each)) {
            case CONSTANT -> {}
            case GREATER -> jumps.compare(index, a, b);
            case ADD -> push(b);
            case MULTIPLY -> {
                push(a);
                push(b);
            }
            case DIVIDE -> {
                Arrays.fill(scratch, 1);
                PathRows.divide(scratch, scratch, b);
                push(scratch);
                PathRows.multiply(scratch, scratch, a);
                push(scratch);
            }
            case MIN -> pushShareAbove(b, a);
            case MAX -> pushShareAbove(a, b);
            case ABS, SQRT, LOG, EXP -> push(slope(StraightLineProgram.operation(each), a));
            default -> push(a);
        }
    }

    private double[] slope(Operation operation, double[] a) {
        switch (operation) {
            case ABS -> {
                PathRows.affine(scratch, PathRows.STEP_SLOPE, a, 0);
                PathRows.clamp(scratch, scratch, -1, 1);
            }
            case EXP -> Simd.KERNELS.exp(a, scratch, PathRows.SIZE);
            case LOG -> {
                Arrays.fill(scratch, 1);
                PathRows.divide(scratch, scratch, a);
            }
            default -> {
                Arrays.fill(share, 0.5);
                PathRows.sqrt(scratch, a);
                PathRows.divide(scratch, share, scratch);
            }
        }
        return scratch;
    }

    /** 1 where the first is the greater, and a half where they tie. */
    private void pushShareAbove(double[] first, double[] second) {
        PathRows.combine(scratch, 1, first, -1, second);
        PathRows.affine(scratch, PathRows.STEP_SLOPE, scratch, 0.5);
        PathRows.clamp(scratch, scratch, 0, 1);
        push(scratch);
    }

    /** A branch that is not taken may be infinite or NaN, and so may a root's slope at 0. Neither moves the payoff, so such entries are taped as 0. */
    private void push(double[] row) {
        double[] taped = tape.push(row);
        if (!Double.isFinite(Simd.KERNELS.dot(taped, taped, PathRows.SIZE))) {
            Arrays.setAll(taped, p -> Double.isFinite(taped[p]) ? taped[p] : 0);
        }
    }

    /** Starts the reverse pass, from how much each path counts. */
    public void seed(double[] weights) {
        Arrays.fill(live, false);
        add(program.total, 1, weights);
    }

    /**
     * Takes back an observation, or for -1 what comes before the first.
     *
     * @param assets receives the adjoints of the log returns and variations. Those of the variances are added to
     */
    public void reverse(int observation, AssetPaths[] assets) {
        for (int i = program.starts[observation + 2] - 1; i >= program.starts[observation + 1]; i--) {
            if (program.differentiated.get(i)) {
                reverse(i, program.instructions[i]);
            }
        }
        for (int row = program.inputs.nextSetBit(0); row >= 0; row = program.inputs.nextSetBit(row + 1)) {
            double[] target = StraightLineRun.input(assets, row);
            if (row % PayoffProgram.INPUTS != PayoffProgram.VARIANCE) {
                Arrays.fill(target, 0);
            }
            if (live[row]) {
                PathRows.add(target, adjoints[row], 0);
            }
            live[row] = false;
        }
    }

    private void reverse(int index, Instruction each) {
        double[] on = take(each.out());
        int p = 2 * index;
        int q = p + 1;
        switch (StraightLineProgram.operation(each)) {
            case CONSTANT -> sums.add(p, on);
            case AFFINE -> {
                sums.add(p, on, tape.pop());
                sums.add(q, on);
                add(each.a(), each.p(), on);
            }
            case ADD -> {
                sums.add(p, on, tape.pop());
                add(each.a(), 1, on);
                add(each.b(), each.p(), on);
            }
            case MULTIPLY -> {
                addProduct(each.a(), on, tape.pop());
                addProduct(each.b(), on, tape.pop());
            }
            case DIVIDE -> {
                double[] quotient = tape.pop();
                PathRows.multiply(on, on, tape.pop());
                add(each.a(), 1, on);
                PathRows.affine(on, -1, on, 0);
                addProduct(each.b(), on, quotient);
            }
            case MIN, MAX -> split(on, tape.pop(), each.a(), each.b());
            case SELECT -> split(on, tape.pop(), each.b(), each.c());
            case CLAMP -> {
                double[] operand = tape.pop();
                reverseBound(p, on, operand, each.p(), -1);
                reverseBound(q, on, operand, each.q(), 1);
                add(each.a(), 1, on);
            }
            case GREATER -> {
                jumps.writeAdjoint(index, on);
                add(each.a(), 1, on);
                add(each.b(), -1, on);
            }
            default -> addProduct(each.a(), on, tape.pop());
        }
    }

    /** Moves the adjoint of the paths that lie beyond a bound, on its side of -1 or 1, to that bound. */
    private void reverseBound(int coefficient, double[] on, double[] operand, double bound, int side) {
        if (Double.isFinite(bound)) {
            PathRows.affine(share, side, operand, -side * bound);
            PathRows.affine(share, PathRows.STEP_SLOPE, share, 0);
            PathRows.clamp(share, share, 0, 1);
            PathRows.multiply(share, share, on);
            sums.add(coefficient, share);
            PathRows.addScaled(on, -1, share);
        }
    }

    private void split(double[] on, double[] firstShare, int first, int second) {
        PathRows.multiply(share, on, firstShare);
        add(first, 1, share);
        PathRows.addScaled(on, -1, share);
        add(second, 1, on);
    }

    /** Takes a row's adjoint away, since the row held another value before. */
    private double[] take(int row) {
        double[] taken = adjoints[row];
        adjoints[row] = onResult;
        onResult = taken;
        if (!live[row]) {
            Arrays.fill(taken, 0);
        }
        live[row] = false;
        return taken;
    }

    private void add(int row, double weight, double[] term) {
        if (live[row]) {
            PathRows.addScaled(adjoints[row], weight, term);
        } else {
            PathRows.affine(adjoints[row], weight, term, 0);
        }
        live[row] = true;
    }

    private void addProduct(int row, double[] first, double[] second) {
        if (live[row]) {
            PathRows.addProduct(adjoints[row], first, second);
        } else {
            PathRows.multiply(adjoints[row], first, second);
        }
        live[row] = true;
    }
}
