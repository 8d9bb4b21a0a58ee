package dev.cordillera.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Options on a smooth function of one random variable, by Gauss-Legendre panels. The strikes share the panels, and only
 * a panel in which the function crosses a strike is integrated again, split at the crossing. The function need not be
 * monotone.
 */
public final class OptionQuadrature {
    /** A misplaced crossing changes the result by the square of its error. */
    private static final double CROSSING_ACCURACY = 1e-7;

    private static final int MAX_CROSSING_EVALUATIONS = 200;

    private final DoubleUnaryOperator density;
    private final DoubleUnaryOperator function;
    private final GaussLegendreRule rule;
    private final double[] strikes;
    private final OptionMeans options;

    /** The present panel's two edges, with its nodes between them, and the function there. */
    private final double[] points;

    private final double[] values;

    private double totalMass;
    private double totalMoment;

    private OptionQuadrature(
            DoubleUnaryOperator density, DoubleUnaryOperator function, GaussLegendreRule rule, double[] strikes) {
        this.density = density;
        this.function = function;
        this.rule = rule;
        this.strikes = strikes;
        options = OptionMeans.zero(strikes.length);
        points = new double[rule.size() + 2];
        values = new double[rule.size() + 2];
    }

    /**
     * The mean of the function, and of options on it.
     *
     * @param density of the variable, up to a constant factor
     * @param edges of the panels, increasing, and about one unit or more apart
     */
    public static OptionMeans of(
            DoubleUnaryOperator density,
            DoubleUnaryOperator function,
            double[] edges,
            GaussLegendreRule rule,
            double[] strikes) {
        OptionQuadrature sums = new OptionQuadrature(density, function, rule, strikes);
        double atEdge = function.applyAsDouble(edges[0]);
        for (int i = 1; i < edges.length; i++) {
            atEdge = sums.addPanel(edges[i - 1], atEdge, edges[i]);
        }
        return OptionMeans.zero(strikes.length)
                .plus(1 / sums.totalMass, new OptionMeans(sums.totalMoment, sums.options.calls(), sums.options.puts()));
    }

    /** Returns the function at the panel's end. */
    private double addPanel(double from, double atFrom, double to) {
        int last = points.length - 1;
        double half = (to - from) / 2;
        double mass = 0;
        double moment = 0;
        points[0] = from;
        values[0] = atFrom;
        for (int i = 1; i < last; i++) {
            points[i] = from + half * (1 + rule.point(i - 1));
            values[i] = function.applyAsDouble(points[i]);
            double weight = half * rule.weight(i - 1) * density.applyAsDouble(points[i]);
            mass += weight;
            moment += weight * values[i];
        }
        points[last] = to;
        values[last] = function.applyAsDouble(to);
        totalMass += mass;
        totalMoment += moment;
        for (int k = 0; k < strikes.length; k++) {
            addOption(k, moment - strikes[k] * mass);
        }
        return values[last];
    }

    /** Shares the panel's integral of the function less a strike between the call and the put. */
    private void addOption(int index, double integral) {
        double strike = strikes[index];
        double start = points[0];
        double rest = integral;
        for (int i = 1; i < points.length; i++) {
            if ((values[i - 1] > strike) != (values[i] > strike)) {
                double crossing = new BrentSolver(0, CROSSING_ACCURACY, 0)
                        .solve(
                                MAX_CROSSING_EVALUATIONS,
                                x -> function.applyAsDouble(x) - strike,
                                points[i - 1],
                                points[i]);
                double part = rule.integral(
                        x -> density.applyAsDouble(x) * (function.applyAsDouble(x) - strike), start, crossing);
                addPart(index, part);
                rest -= part;
                start = crossing;
            }
        }
        addPart(index, rest);
    }

    private void addPart(int index, double integral) {
        options.calls()[index] += Math.max(integral, 0);
        options.puts()[index] += Math.max(-integral, 0);
    }
}
