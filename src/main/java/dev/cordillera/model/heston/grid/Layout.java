package dev.cordillera.model.heston.grid;

import dev.cordillera.math.StepFunction.Piece;
import dev.cordillera.model.dynamics.SquaresOnGrid.Jump;
import dev.cordillera.model.heston.HestonProcess;
import dev.cordillera.model.heston.grid.VarianceNodes.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The steps from now to the last observation, and the nodes that each ends on. Steps that are alike share one leg, so a
 * long schedule needs few matrices.
 *
 * @param legs the different steps
 * @param sequence the leg of each step, in time order
 */
record Layout(List<Leg> legs, int[] sequence) {
    /** The spacing in standard deviations of the narrowest kernel; the trapezoid rule's error is then 3e-11. */
    private static final double SPACING = 0.9;
    /** Lengths and drifts that differ by less than this differ by rounding. */
    private static final double GRAIN = 1e-13;

    /**
     * A step between two sets of nodes.
     *
     * @param from absent for the first step, which starts from v0
     */
    record Move(Step step, @Nullable Span from, Span to) {
        double entries() {
            double band = Math.min(2 * Step.REACH * Math.sqrt(step.scale()) / to.spacing() + 2, to.count());
            return band * (from == null ? 1 : from.count());
        }
    }

    /** A move with what is added to its return: the period's drift, and any jumps. */
    record Leg(Move move, List<Jump> additions) {}

    /** The layout for a schedule. It keeps the nodes of a base layout, matched by their steps from the end. */
    static Layout of(
            HestonProcess process,
            DoubleFunction<List<Jump>> jumps,
            double[] years,
            double[] drifts,
            @Nullable Layout base) {
        List<Step> steps = steps(process, years);
        int waits = steps.size() - drifts.length;
        List<Span> spans = spans(steps, Math.max(waits, 1));
        for (int back = 1; base != null && back <= Math.min(spans.size(), base.sequence.length); back++) {
            Span held = base.legs
                    .get(base.sequence[base.sequence.length - back])
                    .move()
                    .to();
            spans.set(spans.size() - back, spans.get(spans.size() - back).alignedWith(held));
        }
        Map<Long, Double> knownDrifts = new HashMap<>();
        Map<Double, List<Jump>> mixtures = new HashMap<>();
        Map<Key, Integer> indices = new HashMap<>();
        List<Leg> legs = new ArrayList<>();
        int[] sequence = new int[steps.size()];
        for (int i = 0; i < sequence.length; i++) {
            Step step = steps.get(i);
            Move move = new Move(step, i == 0 ? null : spans.get(i - 1), spans.get(i));
            double drift = step.counted() ? firstAlike(knownDrifts, drifts[i - waits]) : 0;
            sequence[i] = indices.computeIfAbsent(new Key(move, drift), key -> legs.size());
            if (sequence[i] == legs.size()) {
                List<Jump> mixture = step.counted()
                        ? mixtures.computeIfAbsent(step.years(), jumps::apply)
                        : List.of(new Jump(1, 0, 0));
                legs.add(new Leg(
                        move,
                        mixture.stream()
                                .map(jump -> new Jump(jump.probability(), jump.mean() + drift, jump.variance()))
                                .toList()));
            }
        }
        return new Layout(legs, sequence);
    }

    private record Key(Move move, double drift) {}

    /** The wait for a forward start, one step for each theta, and then the periods, each with its average theta. */
    static List<Step> steps(HestonProcess process, double[] years) {
        List<Step> steps = new ArrayList<>();
        for (Piece piece : process.theta().pieces(0, years[0])) {
            steps.add(new Step(process, piece.length(), piece.value(), false));
        }
        Map<Long, Double> lengths = new HashMap<>();
        for (int i = 1; i < years.length; i++) {
            double length = firstAlike(lengths, years[i] - years[i - 1]);
            steps.add(new Step(process, length, process.theta().average(years[i - 1], years[i]), true));
        }
        return steps;
    }

    private static double firstAlike(Map<Long, Double> known, double value) {
        return known.computeIfAbsent(Math.round(value / GRAIN), key -> value);
    }

    /** The leading steps, which may be very short, end on nodes of their own. The rest share a range and a spacing. */
    private static List<Span> spans(List<Step> steps, int leading) {
        HestonProcess process = steps.get(0).process();
        double narrowest =
                steps.stream().skip(leading).mapToDouble(Step::scale).min().orElse(Double.MAX_VALUE);
        List<Range> ranges = new ArrayList<>();
        double mean = process.v0();
        double scale = 0;
        for (Step step : steps) {
            mean = step.mean(mean);
            scale = scale * StrictMath.exp(-process.kappa() * step.years()) + step.scale();
            ranges.add(new Range(Step.lowestRoot(mean, scale), Step.highestRoot(mean, scale), Math.sqrt(mean)));
        }
        Range shared = ranges.stream().skip(leading).reduce(Range::join).orElse(ranges.get(0));
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            spans.add((i < leading ? ranges.get(i) : shared).span(step, Math.sqrt(Math.min(step.scale(), narrowest))));
        }
        return spans;
    }

    /** Where the root of the variance can be, and the least that it typically is. */
    private record Range(double low, double high, double typical) {
        Range join(Range other) {
            return new Range(Math.min(low, other.low), Math.max(high, other.high), Math.min(typical, other.typical));
        }

        /** Correlation narrows the kernel, and Bessel zeros of a high order thin out towards zero. */
        Span span(Step step, double deviation) {
            double rho = step.process().rho();
            double order = step.order();
            double frequency = Math.PI / (SPACING * deviation * Math.sqrt(1 - rho * rho));
            double nearZero = Math.max(deviation * Math.sqrt(2 * order + 2), 0.4 * typical);
            double thinning = low > 0 ? 0 : 1.5 * Math.max(order, 0) / nearZero;
            return new Span(order, low, high, Math.PI / Math.sqrt(frequency * frequency + thinning * thinning));
        }
    }
}
