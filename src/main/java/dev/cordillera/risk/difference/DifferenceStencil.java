package dev.cordillera.risk.difference;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.YearFractions;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** A second-order finite-difference formula. It is one-sided only for time and at the edge of the model's domain. */
public final class DifferenceStencil {
    /** A one-dimensional formula at unit spacing. */
    private record UnitStencil(int order, double[] offsets, double[] weights) {
        static UnitStencil central(int order) {
            return order == 1
                    ? new UnitStencil(1, new double[] {-1, 1}, new double[] {-0.5, 0.5})
                    : new UnitStencil(2, new double[] {-1, 0, 1}, new double[] {1, -2, 1});
        }

        static UnitStencil oneSided(int order) {
            return order == 1
                    ? new UnitStencil(1, new double[] {0, 1, 2}, new double[] {-1.5, 2, -0.5})
                    : new UnitStencil(2, new double[] {0, 1, 2, 3}, new double[] {2, -5, 4, -1});
        }
    }

    /** A formula applied to one risk factor. A negative step gives a backward difference. */
    private record FactorStencil(RiskFactor riskFactor, UnitStencil rule, double step) {
        boolean central() {
            return rule.offsets()[0] < 0;
        }

        boolean mayKink() {
            return riskFactor.mayKink() && central();
        }
    }

    /** A bump, as a fraction of the risk factor's scale, small enough for smooth inputs to change linearly. */
    public static final double TINY_BUMP = 1e-5;

    private static final int MOST_NARROWINGS = 3;

    /** In years. Over a shorter roll, an observation made now would still count as now. */
    private static final double SHORTEST_ROLL = 4 * YearFractions.TOLERANCE;

    /** Each retry at the edge of the model's domain divides the step by this. */
    private static final double NARROWING_FACTOR = 4;

    /** In years. With less time to the next observation, the step is not raised to the shortest roll. */
    private static final double SHORTEST_WAIT = 100 * YearFractions.TOLERANCE;

    private static final double[] ASYMMETRY = {0, 0.5, -1, 0.5, 0};

    private final List<FactorStencil> arms;

    private DifferenceStencil(List<FactorStencil> arms) {
        this.arms = arms;
    }

    /**
     * The first of central, forward and backward differences that stays where the model is valid, narrowed if need be.
     *
     * @param width the step, as a fraction of each risk factor's scale
     * @param mostStretch the largest multiple of that step which will be used
     */
    public static DifferenceStencil feasible(
            BumpedTrades bumpedTrades, PartialDerivative derivative, double width, int mostStretch) {
        List<RiskFactor> riskFactors =
                derivative.riskFactors().stream().distinct().toList();
        int order = derivative.order() / riskFactors.size();
        return new DifferenceStencil(riskFactors.stream()
                .map(riskFactor -> arm(bumpedTrades, riskFactor, order, width * riskFactor.scale(), mostStretch))
                .toList());
    }

    /** A tiny bump of the risk factor, upward if the model allows it. */
    public static BumpPoint tinyBump(BumpedTrades bumpedTrades, RiskFactor riskFactor) {
        return BumpPoint.BASE.and(
                riskFactor,
                arm(bumpedTrades, riskFactor, 1, TINY_BUMP * riskFactor.scale(), 1)
                        .step());
    }

    private static FactorStencil arm(
            BumpedTrades bumpedTrades, RiskFactor riskFactor, int order, double widest, int mostStretch) {
        if (riskFactor.kind() == RiskFactor.RiskFactorKind.TIME) {
            return new FactorStencil(riskFactor, UnitStencil.oneSided(order), timeStep(widest / 2, riskFactor.scale()));
        }
        String reason = "";
        double step = widest;
        for (int narrowed = 0; narrowed <= MOST_NARROWINGS; narrowed++, step /= NARROWING_FACTOR) {
            for (FactorStencil arm : List.of(
                    new FactorStencil(riskFactor, UnitStencil.central(order), step),
                    new FactorStencil(riskFactor, UnitStencil.oneSided(order), step / 2),
                    new FactorStencil(riskFactor, UnitStencil.oneSided(order), -step / 2))) {
                double[] offsets = arm.rule().offsets();
                try {
                    bumpedTrades.at(BumpPoint.BASE.and(riskFactor, mostStretch * arm.step() * offsets[0]));
                    bumpedTrades.at(
                            BumpPoint.BASE.and(riskFactor, mostStretch * arm.step() * offsets[offsets.length - 1]));
                    return arm;
                } catch (InvalidInput e) {
                    reason = e.pointer() + " " + e.getMessage();
                }
            }
        }
        throw new UnsupportedCombination(
                "/greeks",
                "there is no derivative to " + riskFactor.description() + ", which can move neither up nor down ("
                        + reason + "); leave that Greek out");
    }

    /** A time step long enough to put an observation made now in the past, unless the next one is too near for that. */
    private static double timeStep(double step, double wait) {
        return wait < SHORTEST_WAIT ? step * (1 - YearFractions.TOLERANCE / wait) : Math.max(step, SHORTEST_ROLL);
    }

    boolean mayKink() {
        return arms.stream().anyMatch(FactorStencil::mayKink);
    }

    /** The error in a value from the rounding of the bump itself, on the steeper side of a possible kink. */
    double rounding(Function<BumpPoint, Estimate> values) {
        FactorStencil arm =
                arms.stream().filter(FactorStencil::mayKink).findFirst().orElseThrow();
        double base = values.apply(BumpPoint.BASE).value();
        double rise = DoubleStream.of(-arm.step(), arm.step())
                .map(size -> Math.abs(
                        values.apply(BumpPoint.BASE.and(arm.riskFactor(), size)).value() - base))
                .max()
                .orElseThrow();
        return 2 * arm.riskFactor().rounding() * rise / arm.step();
    }

    /**
     * The stencil with five other weights, at -2 to 2 steps, along the risk factor that may have a kink, or along its
     * only one. The result keeps the derivative's unit.
     */
    DifferenceStencil withFivePointWeights(double[] weights) {
        double[] offsets = {-2, -1, 0, 1, 2};
        return changed(arm ->
                new FactorStencil(arm.riskFactor(), new UnitStencil(arm.rule().order(), offsets, weights), arm.step()));
    }

    /** The stencil with a shorter step along the risk factor that may have a kink, or along its only one. */
    DifferenceStencil narrowed(double factor) {
        return changed(arm -> new FactorStencil(arm.riskFactor(), arm.rule(), arm.step() / factor));
    }

    /** The stencil with a shorter step along every risk factor; empty if a time step would then count as zero. */
    Optional<DifferenceStencil> shrunk(double factor) {
        return arms.stream()
                        .anyMatch(arm -> arm.riskFactor().kind() == RiskFactor.RiskFactorKind.TIME
                                && arm.step() / factor < SHORTEST_ROLL)
                ? Optional.empty()
                : Optional.of(new DifferenceStencil(arms.stream()
                        .map(arm -> new FactorStencil(arm.riskFactor(), arm.rule(), arm.step() / factor))
                        .toList()));
    }

    /** Whether it is a central difference in a single risk factor. */
    boolean central() {
        return arms.size() == 1 && arms.get(0).central();
    }

    private DifferenceStencil changed(UnaryOperator<FactorStencil> change) {
        return new DifferenceStencil(arms.stream()
                .map(arm -> arm.mayKink() || central() ? change.apply(arm) : arm)
                .toList());
    }

    /** Whether it is central in every risk factor but time. If not, the model is at the edge of its domain. */
    public boolean interior() {
        return arms.stream()
                .allMatch(arm -> arm.central() || arm.riskFactor().kind() == RiskFactor.RiskFactorKind.TIME);
    }

    /** The points and their weights, with every step multiplied by the stretch. */
    public Map<BumpPoint, Double> weights(int stretch) {
        Map<BumpPoint, Double> weights = Map.of(BumpPoint.BASE, 1.0);
        for (FactorStencil arm : arms) {
            double step = stretch * arm.step();
            double divisor = arm.rule().order() == 1 ? step : step * step;
            Map<BumpPoint, Double> wider = new LinkedHashMap<>();
            weights.forEach((point, weight) -> {
                for (int i = 0; i < arm.rule().offsets().length; i++) {
                    if (arm.rule().weights()[i] != 0) {
                        wider.put(
                                point.and(arm.riskFactor(), step * arm.rule().offsets()[i]),
                                weight * arm.rule().weights()[i] / divisor);
                    }
                }
            });
            weights = wider;
        }
        return weights;
    }

    /** The sum of the absolute weights: the factor by which it magnifies errors in the values. */
    double errorGain(int stretch) {
        return weights(stretch).values().stream().mapToDouble(Math::abs).reduce(0, Double::sum);
    }

    public Estimate difference(int stretch, Function<BumpPoint, Estimate> values) {
        Estimate sum = Estimate.known(0);
        for (Map.Entry<BumpPoint, Double> term : weights(stretch).entrySet()) {
            sum = sum.plus(term.getValue(), values.apply(term.getKey()));
        }
        return sum;
    }

    /** For a first derivative, the slope of the chord from the base to the farthest point ahead. */
    Estimate chord(int stretch, Function<BumpPoint, Estimate> values) {
        FactorStencil arm = arms.get(0);
        double[] offsets = arm.rule().offsets();
        double reach = stretch * arm.step() * offsets[offsets.length - 1];
        return values.apply(BumpPoint.BASE.and(arm.riskFactor(), reach))
                .plus(-1, values.apply(BumpPoint.BASE))
                .times(1 / reach);
    }

    /** The Richardson correction {@code (D(h) - D(2h)) / 3}, where D is the difference and h the stretched step. */
    Estimate correction(int stretch, Function<BumpPoint, Estimate> values) {
        return difference(stretch, values)
                .plus(-1, difference(2 * stretch, values))
                .times(1.0 / 3);
    }

    public Estimate extrapolated(int stretch, Function<BumpPoint, Estimate> values) {
        return difference(stretch, values).plus(1, correction(stretch, values));
    }

    /** Half the gap between the forward and the backward difference. */
    public double asymmetry(Function<BumpPoint, Estimate> values) {
        return withFivePointWeights(ASYMMETRY).difference(1, values).value();
    }
}
