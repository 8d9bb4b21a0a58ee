package dev.cordillera.payoff;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The kernels that stand in for the slope of each comparison {@code a > b}, which is a delta function of its gap {@code a - b}. Both kinds have a bias
 * of second order in their width. A pilot block gives the widths, and finds the series: comparisons whose gaps follow each other closely, as those of a
 * barrier that is watched often do.
 */
public final class JumpKernels {
    /** For a program without jumps. */
    public static final JumpKernels NONE = new JumpKernels(new GapKernel[0], Map.of(), false, 1, 1);

    /** Gaps within this fraction of a width of each other are one gap, but for rounding. */
    static final double SAME_GAP = 1e-8;

    /** At {@link #REFERENCE_PATHS}, a kernel reaches this many of its gap's standard deviations, which biases a digital's Greeks by about 1%. */
    private static final double DEVIATIONS = 0.25;

    private static final double REFERENCE_PATHS = 8192;

    /** The fifth root of the paths balances a kernel's squared bias against its variance. */
    private static final double RATE = 0.2;

    /** By instruction; null for one that is no comparison, or whose gap does not vary. */
    private final @Nullable GapKernel[] kernels;

    /**
     * By instruction: the earlier comparison whose threshold it shares in other terms, as a price's and its logarithm's can. A comparison that does has no
     * kernel of its own. A clamp that does, as within a script's guard, would put a kink in the jump, and so a bias of first order.
     */
    private final Map<Integer, Restatement> originals;

    private final Set<Integer> restated;
    private final boolean oneSided;
    private final double keptInSeries;
    private final double keptAlone;

    /**
     * One comparison's kernel.
     *
     * @param series the instruction of the first in its series
     * @param orientation -1 if its gap moves against that one's, and otherwise 1
     */
    record GapKernel(double width, int series, int orientation, boolean inLongSeries) {}

    /**
     * An earlier comparison whose threshold an instruction shares.
     *
     * @param bound for a clamp, its bound on that threshold
     */
    record Restatement(int comparison, double bound) {}

    JumpKernels(
            @Nullable GapKernel[] kernels,
            Map<Integer, Restatement> originals,
            boolean oneSided,
            double keptInSeries,
            double keptAlone) {
        this.kernels = kernels;
        this.originals = originals;
        this.restated = originals.values().stream().map(Restatement::comparison).collect(Collectors.toSet());
        this.oneSided = oneSided;
        this.keptInSeries = keptInSeries;
        this.keptAlone = keptAlone;
    }

    /**
     * Chooses the kernels for a simulation of so many paths.
     *
     * @param widening multiplies every width
     */
    public static JumpKernels of(StraightLineProgram program, PathReplay pilot, int paths, double widening) {
        GapSurvey survey = new GapSurvey(
                program.instructions.length, widening * DEVIATIONS * StrictMath.pow(REFERENCE_PATHS / paths, RATE));
        StraightLineRun run = new StraightLineRun(program);
        StraightLineRun.InstructionListener listener = (index, each, rows) -> {
            if (program.canFlip(index)) {
                survey.add(index, rows[each.a()], rows[each.b()]);
            } else if (each.operation() == Operation.CLAMP) {
                survey.addBound(index, rows[each.a()], each.p());
                survey.addBound(index, rows[each.a()], each.q());
            }
        };
        run.start(listener);
        pilot.replay((assets, observation) -> run.observe(observation, assets, listener));
        return survey.kernels();
    }

    @Nullable
    GapKernel of(int instruction) {
        return kernels[instruction];
    }

    /** The comparison that an instruction restates, if it does. */
    @Nullable
    Restatement original(int instruction) {
        return originals.get(instruction);
    }

    boolean isRestated(int instruction) {
        return restated.contains(instruction);
    }

    /**
     * How far a gap lies on a side of its threshold that counts. A gap that is exactly 0 on many paths, as between the best of some prices and one of them,
     * has no negative side; then only positive gaps count, in every comparison.
     */
    double distance(double gap) {
        return oneSided ? gap : Math.abs(gap);
    }

    /** Epanechnikov's kernel, or on one side the line whose first moment is 0. It is given a gap within its width. */
    double density(GapKernel kernel, double gap) {
        double x = gap / kernel.width;
        return (oneSided ? 4 - 6 * x : 0.75 * (1 - x * x)) / kernel.width;
    }

    /** The share of a comparison's near misses whose jumps are measured. */
    double kept(GapKernel kernel) {
        return kernel.inLongSeries ? keptInSeries : keptAlone;
    }
}
