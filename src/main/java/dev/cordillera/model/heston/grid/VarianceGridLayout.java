package dev.cordillera.model.heston.grid;

import dev.cordillera.math.StepFunction.ConstantInterval;
import dev.cordillera.model.dynamics.VarianceGridTransform.NormalMixtureComponent;
import dev.cordillera.model.heston.HestonProcess;
import dev.cordillera.model.heston.grid.VarianceNodes.VarianceNodeRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The time steps from now to the last observation, and the variance nodes that each ends on. Identical steps share one
 * entry, so a long schedule needs few matrices.
 *
 * @param distinctSteps the distinct steps
 * @param sequence for each step in time order, its index among the distinct ones
 */
record VarianceGridLayout(List<StepWithJumps> distinctSteps, int[] sequence) {
    /** The spacing in standard deviations of the narrowest kernel; the trapezoid rule's error is then 3e-11. */
    private static final double SPACING_DEVIATIONS = 0.9;
    /** Lengths and drifts that differ by less than this differ by rounding. */
    private static final double ROUNDING_UNIT = 1e-13;

    /** The nodes must be dense enough down to this fraction of the typical {@code sqrt(v)}. */
    private static final double LOW_ROOT_FRACTION = 0.4;

    /** Scales the allowance for sparse Bessel zeros. */
    private static final double THINNING_WEIGHT = 1.5;

    /**
     * A step between two sets of nodes.
     *
     * @param from absent for the first step, which starts from v0
     */
    record NodeToNodeStep(
            SquareRootProcessStep step, @Nullable VarianceNodeRange from, VarianceNodeRange to) {
        double entries() {
            double band = Math.min(
                    2 * SquareRootProcessStep.RANGE_DEVIATIONS * Math.sqrt(step.scale()) / to.spacing() + 2,
                    to.count());
            return band * (from == null ? 1 : from.count());
        }
    }

    /** A step with the normal mixture that is added to its return: the period's drift, and any jumps. */
    record StepWithJumps(NodeToNodeStep move, List<NormalMixtureComponent> addedMixture) {}

    /** The layout for a schedule. It keeps the nodes of a base layout, matched by their steps from the end. */
    static VarianceGridLayout of(
            HestonProcess process,
            DoubleFunction<List<NormalMixtureComponent>> jumps,
            double[] years,
            double[] drifts,
            @Nullable VarianceGridLayout base) {
        List<SquareRootProcessStep> steps = steps(process, years);
        int stepsBeforeStart = steps.size() - drifts.length;
        List<VarianceNodeRange> spans = spans(steps, Math.max(stepsBeforeStart, 1));
        for (int back = 1; base != null && back <= Math.min(spans.size(), base.sequence.length); back++) {
            VarianceNodeRange baseSpan = base.distinctSteps
                    .get(base.sequence[base.sequence.length - back])
                    .move()
                    .to();
            spans.set(spans.size() - back, spans.get(spans.size() - back).alignedWith(baseSpan));
        }
        Map<Long, Double> knownDrifts = new HashMap<>();
        Map<Double, List<NormalMixtureComponent>> mixtures = new HashMap<>();
        Map<StepKey, Integer> indices = new HashMap<>();
        List<StepWithJumps> distinctSteps = new ArrayList<>();
        int[] sequence = new int[steps.size()];
        for (int i = 0; i < sequence.length; i++) {
            SquareRootProcessStep step = steps.get(i);
            NodeToNodeStep move = new NodeToNodeStep(step, i == 0 ? null : spans.get(i - 1), spans.get(i));
            double drift = step.observed() ? canonical(knownDrifts, drifts[i - stepsBeforeStart]) : 0;
            sequence[i] = indices.computeIfAbsent(new StepKey(move, drift), key -> distinctSteps.size());
            if (sequence[i] == distinctSteps.size()) {
                List<NormalMixtureComponent> mixture = step.observed()
                        ? mixtures.computeIfAbsent(step.years(), jumps::apply)
                        : List.of(new NormalMixtureComponent(1, 0, 0));
                distinctSteps.add(new StepWithJumps(
                        move,
                        mixture.stream()
                                .map(jump -> new NormalMixtureComponent(
                                        jump.probability(), jump.mean() + drift, jump.variance()))
                                .toList()));
            }
        }
        return new VarianceGridLayout(distinctSteps, sequence);
    }

    private record StepKey(NodeToNodeStep move, double drift) {}

    /**
     * The steps before a forward start, one for each value of theta, and then the periods, each with its mean theta.
     */
    static List<SquareRootProcessStep> steps(HestonProcess process, double[] years) {
        List<SquareRootProcessStep> steps = new ArrayList<>();
        for (ConstantInterval piece : process.theta().pieces(0, years[0])) {
            steps.add(new SquareRootProcessStep(process, piece.length(), piece.value(), false));
        }
        Map<Long, Double> lengths = new HashMap<>();
        for (int i = 1; i < years.length; i++) {
            double length = canonical(lengths, years[i] - years[i - 1]);
            steps.add(
                    new SquareRootProcessStep(process, length, process.theta().average(years[i - 1], years[i]), true));
        }
        return steps;
    }

    private static double canonical(Map<Long, Double> known, double value) {
        return known.computeIfAbsent(Math.round(value / ROUNDING_UNIT), key -> value);
    }

    /** The leading steps, which may be very short, end on nodes of their own. The rest share a range and a spacing. */
    private static List<VarianceNodeRange> spans(List<SquareRootProcessStep> steps, int leading) {
        HestonProcess process = steps.get(0).process();
        double narrowest = steps.stream()
                .skip(leading)
                .mapToDouble(SquareRootProcessStep::scale)
                .min()
                .orElse(Double.MAX_VALUE);
        List<RootVarianceRange> ranges = new ArrayList<>();
        double mean = process.v0();
        double scale = 0;
        for (SquareRootProcessStep step : steps) {
            mean = step.mean(mean);
            scale = scale * StrictMath.exp(-process.kappa() * step.years()) + step.scale();
            ranges.add(new RootVarianceRange(
                    SquareRootProcessStep.lowestRoot(mean, scale),
                    SquareRootProcessStep.highestRoot(mean, scale),
                    Math.sqrt(mean)));
        }
        RootVarianceRange shared =
                ranges.stream().skip(leading).reduce(RootVarianceRange::join).orElse(ranges.get(0));
        List<VarianceNodeRange> spans = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            SquareRootProcessStep step = steps.get(i);
            spans.add((i < leading ? ranges.get(i) : shared).span(step, Math.sqrt(Math.min(step.scale(), narrowest))));
        }
        return spans;
    }

    /** The range of {@code sqrt(v)}, and the lowest value of {@code sqrt(E v)} over the steps that share it. */
    private record RootVarianceRange(double low, double high, double typical) {
        RootVarianceRange join(RootVarianceRange other) {
            return new RootVarianceRange(
                    Math.min(low, other.low), Math.max(high, other.high), Math.min(typical, other.typical));
        }

        /**
         * Chooses the spacing. Correlation narrows the transition kernel, and Bessel zeros of a high order are sparse
         * near zero; both call for a finer one.
         */
        VarianceNodeRange span(SquareRootProcessStep step, double deviation) {
            double rho = step.process().rho();
            double order = step.order();
            double frequency = Math.PI / (SPACING_DEVIATIONS * deviation * Math.sqrt(1 - rho * rho));
            double nearZero = Math.max(deviation * Math.sqrt(2 * order + 2), LOW_ROOT_FRACTION * typical);
            double thinning = low > 0 ? 0 : THINNING_WEIGHT * Math.max(order, 0) / nearZero;
            return new VarianceNodeRange(
                    order, low, high, Math.PI / Math.sqrt(frequency * frequency + thinning * thinning));
        }
    }
}
