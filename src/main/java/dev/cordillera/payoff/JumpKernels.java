package dev.cordillera.payoff;

import dev.cordillera.math.Normal;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The kernels that stand in for the slope of each comparison {@code a > b}, which is a delta function of its gap {@code a - b}. Both kinds have a bias
 * of second order in their width. A pilot block gives the widths, and finds the series: comparisons whose gaps follow each other closely, as those of a
 * barrier that is watched often do.
 */
public final class JumpKernels {
    /** For a program without jumps. */
    public static final JumpKernels NONE = new JumpKernels(new GapKernel[0], false, 1, 1);

    /** Gaps within this fraction of a width of each other are one gap, but for rounding. */
    static final double SAME_GAP = 1e-8;

    /** At {@link #REFERENCE_PATHS}, a kernel reaches this many of its gap's standard deviations, which biases a digital's Greeks by about 1%. */
    private static final double DEVIATIONS = 0.25;

    private static final double REFERENCE_PATHS = 8192;

    /** The fifth root of the paths balances a kernel's squared bias against its variance. */
    private static final double RATE = 0.2;

    /** A one-sided kernel has nearly seven times the variance, so it is wider. */
    private static final double ONE_SIDED_WIDENING = 1.5;

    /** The earlier comparisons among which the one before in a series is sought. */
    private static final int RECENT = 128;

    /** A gap joins a series if it is within this many of its deviations of a member, in the root mean square. A walk's second step is 0.71 from its first. */
    private static final double SERIES_DISTANCE = 0.8;

    /** A series with this many members is long. */
    private static final int LONG_SERIES = 8;

    /** The most jumps to measure on an average path, in long series and again outside them. Each costs two evaluations of the payoff. */
    private static final double JUMPS_PER_PATH = 1;

    /** By instruction; null for one that is no comparison, or whose gap does not vary. */
    private final @Nullable GapKernel[] kernels;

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

    private JumpKernels(@Nullable GapKernel[] kernels, boolean oneSided, double keptInSeries, double keptAlone) {
        this.kernels = kernels;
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

    /** What the pilot shows of the gaps. */
    private static final class GapSurvey {
        private final double deviations;
        private final @Nullable GapKernel[] kernels;
        private final int[] nearMisses;
        private final int[] members;
        private final Deque<SurveyedGap> recent = new ArrayDeque<>();
        private boolean tied;

        @SuppressWarnings("ArrayRecordComponent")
        private record SurveyedGap(double[] gaps, double squares, GapKernel kernel) {}

        GapSurvey(int instructions, double deviations) {
            this.deviations = deviations;
            kernels = new GapKernel[instructions];
            nearMisses = new int[instructions];
            members = new int[instructions];
        }

        void add(int index, double[] a, double[] b) {
            double[] gaps = PathRows.create();
            PathRows.combine(gaps, 1, a, -1, b);
            double[] finite = Arrays.stream(gaps).filter(Double::isFinite).toArray();
            double deviation = finite.length < 2 ? 0 : Math.sqrt(StatUtils.populationVariance(finite));
            if (!(deviation > 0 && deviation > SAME_GAP * Math.abs(finite[0]))) {
                return;
            }
            double width = deviations * spread(finite, deviation);
            for (double gap : finite) {
                tied |= Math.abs(gap) <= SAME_GAP * width;
                nearMisses[index] += Math.abs(gap) < width ? 1 : 0;
            }
            double squares = Simd.KERNELS.dot(gaps, gaps, PathRows.SIZE);
            GapKernel kernel = new GapKernel(width, index, 1, false);
            double least = PathRows.SIZE * SERIES_DISTANCE * SERIES_DISTANCE * deviation * deviation;
            for (SurveyedGap earlier : recent) {
                double product = Simd.KERNELS.dot(gaps, earlier.gaps, PathRows.SIZE);
                double distance = squares + earlier.squares - 2 * Math.abs(product);
                if (distance < least) {
                    least = distance;
                    kernel = new GapKernel(
                            width,
                            earlier.kernel.series,
                            product < 0 ? -earlier.kernel.orientation : earlier.kernel.orientation,
                            false);
                }
            }
            kernels[index] = kernel;
            members[kernel.series]++;
            recent.addFirst(new SurveyedGap(gaps, squares, kernel));
            if (recent.size() > RECENT) {
                recent.removeLast();
            }
        }

        /** A heavy tail widens the deviation, and not the range over which the density bends; so that from the quartiles is taken if it is less. */
        private static double spread(double[] gaps, double deviation) {
            Arrays.sort(gaps);
            double fromQuartiles = (gaps[3 * gaps.length / 4] - gaps[gaps.length / 4]) / (2 * Normal.quantile(0.75));
            return fromQuartiles > SAME_GAP * deviation ? Math.min(deviation, fromQuartiles) : deviation;
        }

        JumpKernels kernels() {
            double inSeries = 0;
            double alone = 0;
            for (int i = 0; i < kernels.length; i++) {
                GapKernel kernel = kernels[i];
                if (kernel != null) {
                    boolean inLongSeries = members[kernel.series] >= LONG_SERIES;
                    kernels[i] = new GapKernel(
                            kernel.width * (tied ? ONE_SIDED_WIDENING : 1),
                            kernel.series,
                            kernel.orientation,
                            inLongSeries);
                    inSeries += inLongSeries ? nearMisses[i] : 0;
                    alone += inLongSeries ? 0 : nearMisses[i];
                }
            }
            double budget = JUMPS_PER_PATH * PathRows.SIZE;
            return new JumpKernels(kernels, tied, Math.min(budget / inSeries, 1), Math.min(budget / alone, 1));
        }
    }
}
