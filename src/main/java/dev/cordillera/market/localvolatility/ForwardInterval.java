package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.market.localvolatility.LocalVolatilityCurve.KnotWeights;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;

/**
 * Dupire's forward equation over a stretch of time. It advances the undiscounted time values of options on a forward of 1. Its steps are
 * even in the square root of time, since prices change fastest at the start.
 */
record ForwardInterval(double from, double to, int steps) {
    /** The steps of an interval that starts now. */
    private static final int STEPS_FROM_NOW = 24;

    private static final int MIN_STEPS = 4;

    static ForwardInterval of(double from, double to) {
        return new ForwardInterval(
                from,
                to,
                YearFractions.before(from, to) || from == 0
                        ? Math.max((int) Math.ceil(STEPS_FROM_NOW * (1 - Math.sqrt(from / to))), MIN_STEPS)
                        : 0);
    }

    /** The same steps between other times, so that prices are smooth in those; or others, where these are far too few. */
    ForwardInterval between(double newFrom, double newTo) {
        ForwardInterval own = of(newFrom, newTo);
        return own.steps == 0 || 2 * own.steps > 3 * steps ? own : new ForwardInterval(newFrom, newTo, steps);
    }

    ForwardInterval refined() {
        return new ForwardInterval(from, to, 2 * steps);
    }

    /** The time whose local variance a step uses. */
    double middle(int step) {
        return (time(step) + time(step + 1)) / 2;
    }

    /** Solves from some values, given the local variances at the nodes for each step. */
    double[] solve(MoneynessGrid grid, IntFunction<double[]> variances, double[] start) {
        return solve(grid, variances, start, (values, time) -> {});
    }

    /** The same, showing the values and the time after each step. */
    double[] solve(
            MoneynessGrid grid,
            IntFunction<double[]> variances,
            double[] start,
            ObjDoubleConsumer<double[]> afterStep) {
        double[] values = start.clone();
        DiffusionStep step = new DiffusionStep(grid.differences());
        for (int i = 0; i < steps; i++) {
            advance(step, i, grid, variances.apply(i), values);
            afterStep.accept(values, time(i + 1));
        }
        return values;
    }

    /** The derivatives of the solution to the logarithm of volatility at each knot, by node and then knot. */
    double[][] derivatives(
            MoneynessGrid grid, double[][] variances, double[] start, KnotWeights[][] weights, int knots) {
        return derivatives(grid, variances, start, weights, knots, each -> {});
    }

    /** The same, showing them after each step. */
    double[][] derivatives(
            MoneynessGrid grid,
            double[][] variances,
            double[] start,
            KnotWeights[][] weights,
            int knots,
            Consumer<double[][]> afterStep) {
        double[] values = start.clone();
        double[][] derivatives = new double[values.length][knots];
        double[][] work = new double[values.length][knots];
        DiffusionStep step = new DiffusionStep(grid.differences());
        for (int i = 0; i < steps; i++) {
            advance(step, i, grid, variances[i], values);
            step.advanceDerivatives(derivatives, weights[i], work);
            afterStep.accept(derivatives);
        }
        return derivatives;
    }

    /** Time value enters at the money, where the intrinsic value has its kink. */
    private void advance(DiffusionStep step, int index, MoneynessGrid grid, double[] variances, double[] values) {
        double[] source = new double[variances.length];
        source[grid.middle()] = variances[grid.middle()] * grid.kink();
        step.prepare(variances, time(index + 1) - time(index));
        step.advance(values, source);
    }

    /** The time at which a step starts. */
    double time(int step) {
        double root = Math.sqrt(from) + (Math.sqrt(to) - Math.sqrt(from)) * step / steps;
        return step == 0 ? from : step == steps ? to : root * root;
    }
}
