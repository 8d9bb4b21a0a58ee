package dev.cordillera.risk;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Times;
import dev.cordillera.pricing.Estimate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** A second-order finite-difference formula. It is one-sided only for time and at the edge of the model's domain. */
final class Stencil {
    /** A one-dimensional formula at unit spacing. */
    private record Rule(int order, double[] offsets, double[] weights) {
        static Rule central(int order) {
            return order == 1
                    ? new Rule(1, new double[] {-1, 1}, new double[] {-0.5, 0.5})
                    : new Rule(2, new double[] {-1, 0, 1}, new double[] {1, -2, 1});
        }

        static Rule oneSided(int order) {
            return order == 1
                    ? new Rule(1, new double[] {0, 1, 2}, new double[] {-1.5, 2, -0.5})
                    : new Rule(2, new double[] {0, 1, 2, 3}, new double[] {2, -5, 4, -1});
        }
    }

    /** A formula applied to one risk factor. A negative step gives a backward difference. */
    private record Arm(Axis axis, Rule rule, double step) {
        boolean central() {
            return rule.offsets()[0] < 0;
        }

        boolean mayKink() {
            return axis.mayKink() && central();
        }
    }

    /** A bump, as a fraction of the risk factor's scale, small enough for smooth inputs to change linearly. */
    static final double NUDGE = 1e-5;

    private static final int MOST_NARROWINGS = 3;

    /** In years. Over a shorter roll, an observation made now would still count as now. */
    private static final double SHORTEST_ROLL = 4 * Times.TOLERANCE;

    /** Each retry at the edge of the model's domain divides the step by this. */
    private static final double NARROWING_FACTOR = 4;

    /** In years. With less time to the next observation, the step is not raised to the shortest roll. */
    private static final double SHORTEST_WAIT = 100 * Times.TOLERANCE;

    private final List<Arm> arms;

    private Stencil(List<Arm> arms) {
        this.arms = arms;
    }

    /**
     * The first of central, forward and backward differences that stays where the model is valid, narrowed if need be.
     *
     * @param width the step, as a fraction of each risk factor's scale
     * @param mostStretch the largest multiple of that step which will be used
     */
    static Stencil feasible(Holdings holdings, Derivative derivative, double width, int mostStretch) {
        List<Axis> riskFactors = derivative.axes().stream().distinct().toList();
        int order = derivative.order() / riskFactors.size();
        return new Stencil(riskFactors.stream()
                .map(axis -> arm(holdings, axis, order, width * axis.scale(), mostStretch))
                .toList());
    }

    /** A tiny bump of the risk factor, upward if the model allows it. */
    static Point nudge(Holdings holdings, Axis axis) {
        return Point.BASE.and(
                axis, arm(holdings, axis, 1, NUDGE * axis.scale(), 1).step());
    }

    private static Arm arm(Holdings holdings, Axis axis, int order, double widest, int mostStretch) {
        if (axis.kind() == Axis.Kind.TIME) {
            return new Arm(axis, Rule.oneSided(order), timeStep(widest / 2, axis.scale()));
        }
        String reason = "";
        double step = widest;
        for (int narrowed = 0; narrowed <= MOST_NARROWINGS; narrowed++, step /= NARROWING_FACTOR) {
            for (Arm arm : List.of(
                    new Arm(axis, Rule.central(order), step),
                    new Arm(axis, Rule.oneSided(order), step / 2),
                    new Arm(axis, Rule.oneSided(order), -step / 2))) {
                double[] offsets = arm.rule().offsets();
                try {
                    holdings.at(Point.BASE.and(axis, mostStretch * arm.step() * offsets[0]));
                    holdings.at(Point.BASE.and(axis, mostStretch * arm.step() * offsets[offsets.length - 1]));
                    return arm;
                } catch (InvalidInput e) {
                    reason = e.pointer() + " " + e.getMessage();
                }
            }
        }
        throw new UnsupportedCombination(
                "/greeks",
                "there is no derivative to " + axis.description() + ", which can move neither up nor down (" + reason
                        + "); leave that Greek out");
    }

    /** A time step long enough to put an observation made now in the past, unless the next one is too near for that. */
    private static double timeStep(double step, double wait) {
        return wait < SHORTEST_WAIT ? step * (1 - Times.TOLERANCE / wait) : Math.max(step, SHORTEST_ROLL);
    }

    boolean mayKink() {
        return arms.stream().anyMatch(Arm::mayKink);
    }

    /** The error in a value from the rounding of the bump itself, on the steeper side of a possible kink. */
    double rounding(Function<Point, Estimate> values) {
        Arm arm = arms.stream().filter(Arm::mayKink).findFirst().orElseThrow();
        double base = values.apply(Point.BASE).value();
        double rise = DoubleStream.of(-arm.step(), arm.step())
                .map(size ->
                        Math.abs(values.apply(Point.BASE.and(arm.axis(), size)).value() - base))
                .max()
                .orElseThrow();
        return 2 * arm.axis().rounding() * rise / arm.step();
    }

    /**
     * The stencil with five other weights, at -2 to 2 steps, along the risk factor that may have a kink, or along its
     * only one. The result keeps the derivative's unit.
     */
    Stencil across(double[] weights) {
        double[] offsets = {-2, -1, 0, 1, 2};
        return changed(arm -> new Arm(arm.axis(), new Rule(arm.rule().order(), offsets, weights), arm.step()));
    }

    /** The stencil with a shorter step along the risk factor that may have a kink, or along its only one. */
    Stencil narrowed(double factor) {
        return changed(arm -> new Arm(arm.axis(), arm.rule(), arm.step() / factor));
    }

    /** The stencil with a shorter step along every risk factor; empty if a time step would then count as zero. */
    Optional<Stencil> shrunk(double factor) {
        return arms.stream().anyMatch(arm -> arm.axis().kind() == Axis.Kind.TIME && arm.step() / factor < SHORTEST_ROLL)
                ? Optional.empty()
                : Optional.of(new Stencil(arms.stream()
                        .map(arm -> new Arm(arm.axis(), arm.rule(), arm.step() / factor))
                        .toList()));
    }

    /** Whether it is a central difference in a single risk factor. */
    boolean central() {
        return arms.size() == 1 && arms.get(0).central();
    }

    private Stencil changed(UnaryOperator<Arm> change) {
        return new Stencil(arms.stream()
                .map(arm -> arm.mayKink() || central() ? change.apply(arm) : arm)
                .toList());
    }

    /** Whether it is central in every risk factor but time. If not, the model is at the edge of its domain. */
    boolean interior() {
        return arms.stream().allMatch(arm -> arm.central() || arm.axis().kind() == Axis.Kind.TIME);
    }

    /** The points and their weights, with every step multiplied by the stretch. */
    Map<Point, Double> weights(int stretch) {
        Map<Point, Double> weights = Map.of(Point.BASE, 1.0);
        for (Arm arm : arms) {
            double step = stretch * arm.step();
            double divisor = arm.rule().order() == 1 ? step : step * step;
            Map<Point, Double> wider = new LinkedHashMap<>();
            weights.forEach((point, weight) -> {
                for (int i = 0; i < arm.rule().offsets().length; i++) {
                    if (arm.rule().weights()[i] != 0) {
                        wider.put(
                                point.and(arm.axis(), step * arm.rule().offsets()[i]),
                                weight * arm.rule().weights()[i] / divisor);
                    }
                }
            });
            weights = wider;
        }
        return weights;
    }

    /** The sum of the absolute weights: the factor by which it magnifies errors in the values. */
    double gain(int stretch) {
        return weights(stretch).values().stream().mapToDouble(Math::abs).reduce(0, Double::sum);
    }

    Estimate difference(int stretch, Function<Point, Estimate> values) {
        Estimate sum = Estimate.known(0);
        for (Map.Entry<Point, Double> term : weights(stretch).entrySet()) {
            sum = sum.plus(term.getValue(), values.apply(term.getKey()));
        }
        return sum;
    }

    /** For a first derivative, the slope of the chord from the base to the farthest point ahead. */
    Estimate chord(int stretch, Function<Point, Estimate> values) {
        Arm arm = arms.get(0);
        double[] offsets = arm.rule().offsets();
        double reach = stretch * arm.step() * offsets[offsets.length - 1];
        return values.apply(Point.BASE.and(arm.axis(), reach))
                .plus(-1, values.apply(Point.BASE))
                .times(1 / reach);
    }

    /** The Richardson correction {@code (D(h) - D(2h)) / 3}, where D is the difference and h the stretched step. */
    Estimate correction(int stretch, Function<Point, Estimate> values) {
        return difference(stretch, values)
                .plus(-1, difference(2 * stretch, values))
                .times(1.0 / 3);
    }

    Estimate extrapolated(int stretch, Function<Point, Estimate> values) {
        return difference(stretch, values).plus(1, correction(stretch, values));
    }
}
