package dev.cordillera.payoff;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.JumpKernels.GapKernel;
import dev.cordillera.payoff.NearMisses.NearMiss;
import dev.cordillera.payoff.PayoffProgram.Instruction;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives that a payoff's comparisons add. One with the gap g adds {@code delta(g) J dg}, J being the jump in the payoff when it flips. A
 * {@link JumpKernels kernel} takes the delta function's place, and J is measured: each near miss is run again, with the comparison as it was and flipped.
 * Comparisons with the same gap on that path flip with it, and share the jump. The rest of its series have their thresholds moved by its gap, so that they
 * see the path as if it were on the threshold. One thread owns it.
 */
public final class PayoffJumps {
    /** Observed rows that are kept to be run again, up to 16 MB. Longer paths are simulated again. */
    private static final int KEPT_ROWS = 4096;

    /** The near misses that are run together. Each has two columns, of which the second flips. */
    private static final int PAIRS = PathRows.SIZE / 2;

    private final StraightLineProgram program;
    private final JumpKernels kernels;
    private final NearMisses collector;
    private final StraightLineRun again;
    private final int[] inputs;
    private final double[][] kept;
    private final AssetPaths[] gathered;

    /** By instruction, for the comparisons that later instructions restate. */
    private final Map<Integer, Decision> decisions = new HashMap<>();

    private List<NearMiss> misses = List.of();
    private boolean collecting;
    private int unreversed;

    /** A comparison's outcome in each column, and 1 in those whose near miss it is. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Decision(double[] outcomes, double[] onThreshold) {}

    public PayoffJumps(StraightLineProgram program, JumpKernels kernels) {
        this.program = program;
        this.kernels = kernels;
        collector = new NearMisses(kernels);
        again = new StraightLineRun(program);
        inputs = program.inputs.stream().toArray();
        long rows = (long) inputs.length * program.observations();
        kept = PathRows.create(program.jumps() && rows <= KEPT_ROWS ? (int) rows : 0);
        gathered = Stream.generate(AssetPaths::create).limit(program.assets).toArray(AssetPaths[]::new);
    }

    /** Starts to collect a block's near misses, during its first forward pass. */
    public void startBlock(int block) {
        collecting = true;
        collector.startBlock(block);
    }

    void observe(int observation, AssetPaths[] assets) {
        for (int i = 0; collecting && kept.length > 0 && i < inputs.length; i++) {
            PathRows.copy(kept[observation * inputs.length + i], StraightLineRun.input(assets, inputs[i]));
        }
    }

    void compare(int instruction, double[] a, double[] b) {
        GapKernel kernel = kernels.of(instruction);
        if (collecting && kernel != null) {
            collector.compare(instruction, kernel, a, b);
        }
    }

    /**
     * Measures the jump of each near miss, after the first forward pass.
     *
     * @param weights how much each path counts
     * @param simulation is used only if the paths were too long to keep
     * @return whether it was used
     */
    public boolean measure(double[] weights, PathReplay simulation) {
        collecting = false;
        misses = collector.finish();
        for (int first = 0; first < misses.size(); first += PAIRS) {
            List<NearMiss> some = misses.subList(first, Math.min(first + PAIRS, misses.size()));
            Flipper flipper = new Flipper(some);
            runAgain(flipper, simulation);
            for (int i = 0; i < some.size(); i++) {
                NearMiss miss = some.get(i);
                double jump = Math.signum(miss.gap)
                        * (again.total()[2 * i] - again.total()[2 * i + 1])
                        / Math.max(flipper.flips[i], 1);
                miss.weight *= weights[miss.path] * jump * kernels.density(miss.kernel, miss.gap);
            }
        }
        unreversed = misses.size();
        return kept.length == 0 && unreversed > 0;
    }

    private void runAgain(Flipper flipper, PathReplay simulation) {
        again.start(flipper);
        if (kept.length > 0) {
            for (int observation = 0; observation < program.observations(); observation++) {
                int first = observation * inputs.length;
                observeGathered(observation, i -> kept[first + i], flipper);
            }
        } else {
            simulation.replay((assets, observation) ->
                    observeGathered(observation, i -> StraightLineRun.input(assets, inputs[i]), flipper));
        }
    }

    private void observeGathered(int observation, IntFunction<double[]> rows, Flipper flipper) {
        int[] paths = flipper.paths;
        for (int i = 0; i < inputs.length; i++) {
            double[] from = rows.apply(i);
            double[] to = StraightLineRun.input(gathered, inputs[i]);
            for (int pair = 0; pair < paths.length; pair++) {
                double value = from[paths[pair]];
                to[2 * pair] = value;
                to[2 * pair + 1] = value;
            }
        }
        again.observe(observation, gathered, flipper);
    }

    /** Decides the comparisons that some near misses flip or move. */
    private final class Flipper implements StraightLineRun.InstructionListener {
        final int[] paths;

        /** How many comparisons each has flipped. */
        final int[] flips;

        private final double[] distances;
        private final double[] orientedGaps;
        private final int[] series;
        private final double[] gaps = PathRows.create();
        private final double[] onThreshold = PathRows.create();
        private @Nullable GapKernel kernel;
        private JumpKernels.@Nullable Restatement restatement;

        Flipper(List<NearMiss> some) {
            paths = some.stream().mapToInt(miss -> miss.path).toArray();
            flips = new int[paths.length];
            distances = some.stream().mapToDouble(miss -> Math.abs(miss.gap)).toArray();
            orientedGaps = some.stream()
                    .mapToDouble(miss -> miss.kernel.orientation() * miss.gap)
                    .toArray();
            series = some.stream().mapToInt(miss -> miss.kernel.series()).toArray();
        }

        @Override
        public void before(int index, Instruction each, double[][] rows) {
            kernel = kernels.of(index);
            restatement = each.operation() == Operation.GREATER || each.operation() == Operation.CLAMP
                    ? kernels.original(index)
                    : null;
            if (kernel != null) {
                PathRows.combine(gaps, 1, rows[each.a()], -1, rows[each.b()]);
            }
        }

        @Override
        public void after(int index, double[] result) {
            GapKernel own = kernel;
            if (own != null) {
                decide(own, result);
                if (kernels.isRestated(index)) {
                    Decision decision = decisions.computeIfAbsent(
                            index, same -> new Decision(PathRows.create(), PathRows.create()));
                    PathRows.copy(decision.outcomes, result);
                    PathRows.copy(decision.onThreshold, onThreshold);
                }
            } else if (restatement != null) {
                Decision original = Objects.requireNonNull(decisions.get(restatement.comparison()));
                if (program.canFlip(index)) {
                    PathRows.copy(result, original.outcomes);
                } else {
                    Arrays.fill(gaps, restatement.bound());
                    Simd.KERNELS.select(original.onThreshold, gaps, result, result, PathRows.SIZE);
                }
            }
        }

        private void decide(GapKernel own, double[] result) {
            double tolerance = JumpKernels.SAME_GAP * own.width() / 2;
            for (int column = 0; column < 2 * paths.length; column++) {
                int pair = column >> 1;
                double gap = gaps[column];
                boolean matched = Math.abs(kernels.distance(gap) - distances[pair]) < tolerance;
                onThreshold[column] = matched ? 1 : 0;
                if (matched) {
                    boolean flipped = (column & 1) == 1;
                    result[column] = (gap > 0) != flipped ? 1 : 0;
                    flips[pair] += flipped ? 1 : 0;
                } else if (series[pair] == own.series() && Math.abs(gap) > tolerance) {
                    result[column] = PathRows.positive(gap - own.orientation() * orientedGaps[pair]);
                }
            }
        }
    }

    /** Writes the adjoint of a comparison's gap. Comparisons come in reverse order. */
    void writeAdjoint(int instruction, double[] out) {
        Arrays.fill(out, 0);
        for (; unreversed > 0 && misses.get(unreversed - 1).instruction == instruction; unreversed--) {
            out[misses.get(unreversed - 1).path] = misses.get(unreversed - 1).weight;
        }
    }
}
