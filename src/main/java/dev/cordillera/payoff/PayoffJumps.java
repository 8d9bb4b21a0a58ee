package dev.cordillera.payoff;

import dev.cordillera.math.random.Uniforms;
import dev.cordillera.paths.AssetPaths;
import java.util.ArrayList;
import java.util.function.IntFunction;
import java.util.List;
import java.util.Arrays;
import dev.cordillera.math.simd.Simd;
import java.util.stream.Stream;
import dev.cordillera.math.random.PseudoRandom;
import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.PayoffProgram.Instruction;
/**
 * The derivatives that a payoff's comparisons add. One with the gap g adds {@code delta(g) J dg}, J being the jump in the payoff when it flips. A
 * {@link JumpKernels kernel} takes the delta function's place, and J is measured: each path near a comparison's threshold is run again with it flipped.
 * Comparisons with the same gap on that path flip with it, and share the jump. One thread owns it.
 */
public final class PayoffJumps {
    /** Observed rows that are kept for the second run, up to 16 MB. Longer paths are simulated again. */
    private static final int KEPT_ROWS = 4096;

    /** Chooses the near misses that are kept. Seeds of requests are not negative, so no path uses these numbers. */
private static final Uniforms THINNING = new PseudoRandom(-1);

private final StraightLineProgram program;
    private final JumpKernels kernels;
    private final StraightLineRun flipped;
    private final int[] inputs;
    private final double[][] kept;
    private final AssetPaths[] gathered;
    private final double[] gaps = PathRows.create();
    private final double[] scratch = PathRows.create();
    private final double[] uniforms = PathRows.create();
    private final int[] found = new int[PathRows.SIZE];

    /** The block's paths near a threshold, in the order of the instructions. */
    private final List<NearMiss> nearMisses = new ArrayList<>();

    /** For the near misses that are being run again: the gap to flip, and how many comparisons had it. */
    private final double[] targets = PathRows.create();

    private final double[] flips = PathRows.create();
    private final double[] matches = PathRows.create();

    private int block;
    private boolean collecting;
    private int unreversed;

    private static final class NearMiss {
        final int instruction;
        final int path;
        final double gap;
        double adjoint;

        NearMiss(int instruction, int path, double gap) {
            this.instruction = instruction;
            this.path = path;
            this.gap = gap;
        }
    }

    public PayoffJumps(StraightLineProgram program, JumpKernels kernels) {
        this.program = program;
        this.kernels = kernels;
        flipped = new StraightLineRun(program);
        inputs = program.inputs.stream().toArray();
        long rows = (long) inputs.length * program.observations();
        kept = PathRows.create(program.jumps() && rows <= KEPT_ROWS ? (int) rows : 0);
        gathered = Stream.generate(AssetPaths::create).limit(program.assets).toArray(AssetPaths[]::new);
    }

    /** Starts to collect a block's near misses, during its first forward pass. */
    public void startBlock(int index) {
block = index;
        collecting = true;
        nearMisses.clear();
    }

    void observe(int observation, AssetPaths[] assets) {
        for (int i = 0; collecting && kept.length > 0 && i < inputs.length; i++) {
            PathRows.copy(kept[observation * inputs.length + i], StraightLineRun.input(assets, inputs[i]));
        }
    }

    void compare(int instruction, double[] a, double[] b) {
        double width = kernels.widths()[instruction];
        if (!collecting || width == 0) {
            return;
        }
        PathRows.combine(gaps, 1, a, -1, b);
        PathRows.multiply(scratch, gaps, gaps);
        PathRows.affine(scratch, -1, scratch, 0);
        int count = Simd.KERNELS.indicesAbove(scratch, -width * width, found, PathRows.SIZE);
        if (kernels.kept() < 1 && count > 0) {
            THINNING.fill(instruction, block, uniforms);
        }
        for (int i = 0; i < count; i++) {
            int path = found[i];
            if (signed(gaps[path]) > JumpKernels.SAME_GAP * width && uniforms[path] < kernels.kept()) {
                nearMisses.add(new NearMiss(instruction, path, gaps[path]));
            }
        }
    }

    private double signed(double gap) {
        return kernels.oneSided() ? gap : Math.abs(gap);
    }

    /**
     * Measures the jump of each near miss, after the first forward pass.
     *
     * @param simulation is used only if the paths were too long to keep
 * @return whether it was used
 */
    public boolean measure(double[] payoff, double[] weights, PathReplay simulation) {
        collecting = false;
        for (int first = 0; first < nearMisses.size(); first += PathRows.SIZE) {
            List<NearMiss> some = nearMisses.subList(first, Math.min(first + PathRows.SIZE, nearMisses.size()));
            runFlipped(some, simulation);
            for (int i = 0; i < some.size(); i++) {
                NearMiss miss = some.get(i);
                double jump = Math.signum(miss.gap) * (payoff[miss.path] - flipped.total()[i]) / Math.max(flips[i], 1);
                miss.adjoint = weights[miss.path] * jump * kernels.at(miss.instruction, miss.gap) / kernels.kept();
            }
        }
        unreversed = nearMisses.size();
return kept.length == 0 && unreversed > 0;
    }

    private void runFlipped(List<NearMiss> some, PathReplay simulation) {
        for (int i = 0; i < PathRows.SIZE; i++) {
            NearMiss miss = some.get(Math.min(i, some.size() - 1));
            found[i] = miss.path;
            targets[i] = Math.abs(miss.gap);
        }
        Arrays.fill(flips, 0);
        Flipper flipper = new Flipper();
        flipped.start(flipper);
        if (kept.length > 0) {
            for (int observation = 0; observation < program.observations(); observation++) {
                int first = observation * inputs.length;
                observeGathered(observation, i -> kept[first + i], flipper);
            }
        } else {
            simulation.replay((assets, observation) -> observeGathered(observation, i -> StraightLineRun.input(assets, inputs[i]), flipper));
        }
    }

    private void observeGathered(int observation, IntFunction<double[]> rows, Flipper flipper) {
        for (int i = 0; i < inputs.length; i++) {
            double[] from = rows.apply(i);
            double[] to = StraightLineRun.input(gathered, inputs[i]);
            for (int p = 0; p < PathRows.SIZE; p++) {
                to[p] = from[found[p]];
            }
        }
        flipped.observe(observation, gathered, flipper);
    }

    /** Flips every comparison whose gap is a path's target. */
    private final class Flipper implements StraightLineRun.InstructionListener {
        private final int[] matched = new int[PathRows.SIZE];
        private int count;

        @Override
        public void before(int index, Instruction each, double[][] rows) {
            count = 0;
            if (program.canFlip(index)) {
                PathRows.combine(gaps, 1, rows[each.a()], -1, rows[each.b()]);
                PathRows.affine(matches, kernels.oneSided() ? 1 : -1, gaps, 0);
                Operation.MAX.apply(gaps, gaps, matches, matches, 0, 0);
                PathRows.addScaled(gaps, -1, targets);
                PathRows.multiply(gaps, gaps, gaps);
                PathRows.affine(gaps, -1, gaps, 0);
                double tolerance = JumpKernels.SAME_GAP * kernels.widths()[index] / 2;
                count = Simd.KERNELS.indicesAbove(gaps, -tolerance * tolerance, matched, PathRows.SIZE);
            }
        }

        @Override
        public void after(int index, double[] result) {
            for (int i = 0; i < count; i++) {
                result[matched[i]] = 1 - result[matched[i]];
                flips[matched[i]]++;
            }
        }
    }

    /** Writes the adjoint of a comparison's gap. Comparisons come in reverse order. */
    void writeAdjoint(int instruction, double[] out) {
        Arrays.fill(out, 0);
        for (; unreversed > 0 && nearMisses.get(unreversed - 1).instruction == instruction; unreversed--) {
            out[nearMisses.get(unreversed - 1).path] = nearMisses.get(unreversed - 1).adjoint;
        }
    }
}
