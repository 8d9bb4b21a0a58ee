package dev.cordillera.payoff;

import dev.cordillera.math.Normal;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import dev.cordillera.payoff.JumpKernels.GapKernel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Chooses {@link JumpKernels} from the gaps of a pilot block, which it is shown in the order of the instructions. */
final class GapSurvey {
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

    /** The least positive gaps that are compared, and the factor within which their ratios must agree. A logarithm bends by less over them. */
    private static final int COMPARED_GAPS = 4;

    private static final double PROPORTION = 1.05;

    private final double deviations;
    private final @Nullable GapKernel[] kernels;
    private final int[] nearMisses;
    private final int[] members;
    private final Deque<SurveyedGap> recent = new ArrayDeque<>();
    private final Map<Integer, JumpKernels.Restatement> originals = new HashMap<>();
    private boolean tied;

    @SuppressWarnings("ArrayRecordComponent")
    private record SurveyedGap(int instruction, double[] gaps, double squares, BitSet holds, GapKernel kernel) {}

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
        if (!(deviation > 0 && deviation > JumpKernels.SAME_GAP * Math.abs(finite[0]))) {
            return;
        }
        double width = deviations * spread(finite, deviation);
        BitSet holds = holds(gaps, JumpKernels.SAME_GAP * width);
        for (SurveyedGap earlier : recent) {
            if (earlier.holds.equals(holds) && proportionalNearZero(gaps, earlier)) {
                originals.put(index, new JumpKernels.Restatement(earlier.instruction, Double.NaN));
                return;
            }
        }
        for (double gap : finite) {
            tied |= Math.abs(gap) <= JumpKernels.SAME_GAP * width;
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
                        earlier.kernel.series(),
                        product < 0 ? -earlier.kernel.orientation() : earlier.kernel.orientation(),
                        false);
            }
        }
        kernels[index] = kernel;
        members[kernel.series()]++;
        recent.addFirst(new SurveyedGap(index, gaps, squares, holds, kernel));
        if (recent.size() > RECENT) {
            recent.removeLast();
        }
    }

    /** Looks for a comparison on one bound of a clamp. */
    void addBound(int index, double[] operand, double bound) {
        for (int side = -1; side <= 1 && Double.isFinite(bound) && !recent.isEmpty(); side += 2) {
            double[] gaps = PathRows.create();
            PathRows.affine(gaps, side, operand, -side * bound);
            BitSet holds = holds(gaps, 0);
            for (SurveyedGap earlier : recent) {
                if (earlier.holds.equals(holds) && proportionalNearZero(gaps, earlier)) {
                    originals.put(index, new JumpKernels.Restatement(earlier.instruction, bound));
                }
            }
        }
    }

    private static BitSet holds(double[] gaps, double tie) {
        BitSet holds = new BitSet();
        IntStream.range(0, PathRows.SIZE).filter(p -> gaps[p] > tie).forEach(holds::set);
        return holds;
    }

    /** Two conditions that hold on the same paths are one if their least positive gaps are in proportion. */
    private static boolean proportionalNearZero(double[] gaps, SurveyedGap earlier) {
        DoubleSummaryStatistics ratios = earlier.holds.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(p -> gaps[p]))
                .limit(COMPARED_GAPS)
                .mapToDouble(p -> gaps[p] / earlier.gaps[p])
                .summaryStatistics();
        return ratios.getCount() == COMPARED_GAPS && ratios.getMax() < PROPORTION * ratios.getMin();
    }

    /** A heavy tail widens the deviation, and not the range over which the density bends; so that from the quartiles is taken if it is less. */
    private static double spread(double[] gaps, double deviation) {
        Arrays.sort(gaps);
        double fromQuartiles = (gaps[3 * gaps.length / 4] - gaps[gaps.length / 4]) / (2 * Normal.quantile(0.75));
        return fromQuartiles > JumpKernels.SAME_GAP * deviation ? Math.min(deviation, fromQuartiles) : deviation;
    }

    JumpKernels kernels() {
        double inSeries = 0;
        double alone = 0;
        for (int i = 0; i < kernels.length; i++) {
            GapKernel kernel = kernels[i];
            if (kernel != null) {
                boolean inLongSeries = members[kernel.series()] >= LONG_SERIES;
                kernels[i] = new GapKernel(
                        kernel.width() * (tied ? ONE_SIDED_WIDENING : 1),
                        kernel.series(),
                        kernel.orientation(),
                        inLongSeries);
                inSeries += inLongSeries ? nearMisses[i] : 0;
                alone += inLongSeries ? 0 : nearMisses[i];
            }
        }
        double budget = JUMPS_PER_PATH * PathRows.SIZE;
        return new JumpKernels(kernels, originals, tied, Math.min(budget / inSeries, 1), Math.min(budget / alone, 1));
    }
}
