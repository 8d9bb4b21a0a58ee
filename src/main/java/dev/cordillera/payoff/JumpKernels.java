package dev.cordillera.payoff;

import org.apache.commons.math3.util.MathArrays;
import java.util.Arrays;
import dev.cordillera.math.simd.Simd;
import org.apache.commons.math3.stat.StatUtils;
import dev.cordillera.paths.PathRows;
import dev.cordillera.math.Normal;
/**
 * The kernels that stand in for the slope of each comparison {@code a > b}, which is a delta function of its gap {@code a - b}. Both kinds have a bias
 * of second order in their width. The widths come from a pilot block.
 *
 * @param widths by instruction; 0 for one that is no comparison, or whose gap does not vary
 * @param oneSided whether only positive gaps count. A gap that is exactly 0 on many paths, as between the best of some prices and one of them, has no other side
 * @param kept the share of the gaps within a kernel whose jumps are measured
 */
@SuppressWarnings("ArrayRecordComponent")
public record JumpKernels(double[] widths, boolean oneSided, double kept) {
    /** Gaps within this fraction of a width of each other are one gap, but for rounding. */
    static final double SAME_GAP = 1e-8;

    /** At {@link #REFERENCE_PATHS}, a kernel reaches this many of its gap's standard deviations, which biases a digital's Greeks by under 1%. */
    private static final double DEVIATIONS = 0.25;

    private static final double REFERENCE_PATHS = 8192;

    /** The fifth root of the paths balances a kernel's squared bias against its variance. */
    private static final double RATE = 0.2;

    /** A barrier that is watched often decides little once a gap is far beyond its move between observations, so the kernel reaches only this many of those. */
    private static final double MOVES = 1;

    /** A one-sided kernel has nearly seven times the variance, so it is wider. */
    private static final double ONE_SIDED_WIDENING = 1.5;

    /** The earlier comparisons among which a gap's last observation is sought. */
    private static final int RECENT = 64;

    /** Gaps whose correlation is within this of 1 or -1 are one variable. */
    private static final double SAME_VARIABLE = 1e-9;

    /** The most jumps to measure on an average path. Each costs one evaluation of the payoff. */
    private static final double JUMPS_PER_PATH = 3;

    /** For a program without jumps. */
    public static final JumpKernels NONE = new JumpKernels(new double[0], false, 1);

    /** Chooses the kernels for a simulation of so many paths. */
    public static JumpKernels of(StraightLineProgram program, PathReplay pilot, int paths) {
        double[] widths = new double[program.instructions.length];
        double shrinking = StrictMath.pow(REFERENCE_PATHS / paths, RATE);
        GapSurvey survey = new GapSurvey();
        StraightLineRun run = new StraightLineRun(program);
        StraightLineRun.InstructionListener listener = (index, each, rows) -> {
            if (program.canFlip(index)) {
                widths[index] = survey.width(rows[each.a()], rows[each.b()], shrinking);
            }
        };
        run.start(listener);
        pilot.replay((assets, observation) -> run.observe(observation, assets, listener));
        JumpKernels kernels = new JumpKernels(widths, survey.tied, Math.min(JUMPS_PER_PATH * PathRows.SIZE / survey.near, 1));
        return survey.tied ? new JumpKernels(MathArrays.scale(ONE_SIDED_WIDENING, widths), true, kernels.kept) : kernels;
    }

    /** Wider kernels that measure as many jumps, or more if these measured them all. */
    public JumpKernels widened(double factor) {
        return new JumpKernels(MathArrays.scale(factor, widths), oneSided, kept < 1 ? kept / factor : kept);
    }

    /** Epanechnikov's kernel, or on one side the line whose first moment is 0. It is given a gap within its width. */
    double at(int instruction, double gap) {
        double x = gap / widths[instruction];
        return (oneSided ? 4 - 6 * x : 0.75 * (1 - x * x)) / widths[instruction];
    }

    /** What the pilot shows of the gaps. */
    private static final class GapSurvey {
        /** The latest gaps, less their means, and scaled to a norm of 1. */
        private final double[][] recent = PathRows.create(RECENT);

        private final double[] gaps = PathRows.create();
        private int count;
        private int near;
        private boolean tied;

        double width(double[] a, double[] b, double shrinking) {
            PathRows.combine(gaps, 1, a, -1, b);
            double[] finite = Arrays.stream(gaps).filter(Double::isFinite).toArray();
            if (finite.length < 2) {
                return 0;
            }
            double mean = StatUtils.mean(finite);
            double deviation = Math.sqrt(StatUtils.populationVariance(finite, mean));
            if (!(deviation > SAME_GAP * Math.abs(mean))) {
                return 0;
            }
            double[] standardised = new double[PathRows.SIZE];
            Arrays.setAll(standardised, p -> Double.isFinite(gaps[p]) ? (gaps[p] - mean) / (deviation * Math.sqrt(finite.length)) : 0);
            double width = shrinking * Math.min(DEVIATIONS * spread(finite, deviation), MOVES * deviation * relativeMove(standardised));
            recent[count++ % RECENT] = standardised;
            for (double gap : finite) {
                tied |= Math.abs(gap) <= SAME_GAP * width;
                near += Math.abs(gap) < width ? 1 : 0;
            }
            return width;
        }

        /** A heavy tail widens the deviation, and not the range over which the density bends; so that from the quartiles is taken if it is less. */
        private static double spread(double[] gaps, double deviation) {
            Arrays.sort(gaps);
            double fromQuartiles = (gaps[3 * gaps.length / 4] - gaps[gaps.length / 4]) / (2 * Normal.quantile(0.75));
            return fromQuartiles > SAME_GAP * deviation ? Math.min(deviation, fromQuartiles) : deviation;
        }

        /** The deviation of a gap's difference from the earlier one that is most like it, over its own. */
        private double relativeMove(double[] standardised) {
            double closest = 0;
            for (int i = 0; i < Math.min(count, RECENT); i++) {
                double correlation = Math.abs(Simd.KERNELS.dot(standardised, recent[i], PathRows.SIZE));
                closest = correlation < 1 - SAME_VARIABLE ? Math.max(closest, correlation) : closest;
            }
            return Math.sqrt(2 * (1 - closest));
        }
    }
}
