package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The unknowns of a variance curve. A block is a run of segments that keep the proportions of a given shape, and its
 * unknown is their mean variance. A segment in no block has the shape's own variance. The curve is then scaled to meet the
 * swap marks, so where a mark decides the total of some blocks, the last of them is not searched.
 */
final class CurveBlocks {
    static final int NO_BLOCK = -1;

    private static final ParameterSearchRange RANGE =
            ParameterSearchRange.positive("", CurveSegments.MIN_VARIANCE, CurveSegments.MAX_VARIANCE);

    /** Neighbours whose ratios to the shape are a factor e apart cost as much as this volatility RMSE. */
    private static final double SMOOTHING = 2e-4;

    /** The cost rises to this as either's length vanishes, since no quote can then tell its variance. */
    private static final double SHORT_SEGMENT_SMOOTHING = 5e-3;

    /** It starts to rise at a length of this share of the time to the segment's end. */
    private static final double SHORT_SEGMENT_SHARE = 0.2;

    private final CurveSegments segments;

    /** The segments of each searched block. */
    private final List<int[]> blocks = new ArrayList<>();

    /** For each marked group, one of its segments that is neither searched nor fixed. */
    private final Map<Integer, Integer> references = new HashMap<>();

    /**
     * Lays out the blocks.
     *
     * @param label the same for the segments of one block, which a mark may still split; or {@link #NO_BLOCK}
     */
    CurveBlocks(CurveSegments segments, IntUnaryOperator label) {
        this.segments = segments;
        Map<List<Integer>, List<Integer>> labelled = new LinkedHashMap<>();
        for (int i = 0; i < segments.size(); i++) {
            if (segments.isFixed(i)) {
                continue;
            }
            if (label.applyAsInt(i) != NO_BLOCK) {
                labelled.computeIfAbsent(List.of(segments.group(i), label.applyAsInt(i)), key -> new ArrayList<>())
                        .add(i);
            } else if (segments.isMarked(i)) {
                references.put(segments.group(i), i);
            }
        }
        List<List<Integer>> all = List.copyOf(labelled.values());
        for (int b = all.size() - 1; b >= 0; b--) {
            int first = all.get(b).get(0);
            if (!segments.isMarked(first) || references.putIfAbsent(segments.group(first), first) != null) {
                blocks.add(0, all.get(b).stream().mapToInt(Integer::intValue).toArray());
            }
        }
    }

    /** One for each block, named for its first segment. */
    List<ParameterSearchRange> ranges() {
        return blocks.stream().map(block -> range(block[0])).toList();
    }

    static ParameterSearchRange range(int segment) {
        return RANGE.named(CurveSegments.name(segment));
    }

    double[] variances(double[] unknowns, double[] shape) {
        double[] variances = shape.clone();
        for (int b = 0; b < blocks.size(); b++) {
            double mean = mean(blocks.get(b), shape);
            for (int i : blocks.get(b)) {
                variances[i] = blocks.get(b).length == 1 ? unknowns[b] : unknowns[b] * shape[i] / mean;
            }
        }
        return segments.meetingMarks(variances);
    }

    /** The inverse of {@link #variances}. */
    double[] unknowns(double[] variances, double[] shape) {
        return blocks.stream()
                .mapToDouble(block -> {
                    Integer reference = references.get(segments.group(block[0]));
                    return mean(block, variances) * (reference == null ? 1 : shape[reference] / variances[reference]);
                })
                .toArray();
    }

    private double mean(int[] block, double[] variances) {
        return block.length == 1
                ? variances[block[0]]
                : IntStream.of(block)
                                .mapToDouble(i -> variances[i] * segments.length(i))
                                .sum()
                        / IntStream.of(block).mapToDouble(segments::length).sum();
    }

    /** Settles the blocks that the quotes leave open, such as one day's variance a month from now. */
    double[] penalties(double[] variances, double[] shape) {
        return IntStream.range(1, blocks.isEmpty() ? 0 : segments.size())
                .filter(i -> !segments.isFixed(i - 1) && !segments.isFixed(i))
                .mapToDouble(i -> Math.max(smoothing(i - 1), smoothing(i))
                        * FastMath.log(variances[i] / shape[i] * shape[i - 1] / variances[i - 1]))
                .toArray();
    }

    private double smoothing(int segment) {
        double share = segments.length(segment) / segments.end(segment);
        return Math.max(SMOOTHING, SHORT_SEGMENT_SMOOTHING * (1 - share / SHORT_SEGMENT_SHARE));
    }
}
