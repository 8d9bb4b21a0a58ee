package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a path under local volatility expects of one time step, from each of some starting points, by the backward equation. The step
 * accrues {@code Q = integral of weight(x) variance(t, x) dt}. Averaging over the step makes a scheme of second order, and keeps it so at
 * the knots of local volatility, where an expansion in derivatives fails.
 *
 * @param frozen Q on a path that does not move
 * @param mean the mean of Q
 * @param covariance that of Q with the martingale part of the log return
 */
@SuppressWarnings("ArrayRecordComponent")
public record StepMoments(double[] frozen, double[] mean, double[] covariance) {
    static final int STEPS_PER_INTERVAL = 2;

    /**
     * Solves from one time on the trading clock to another.
     *
     * @param nodes rising values of the logarithm of the price over its forward; the first and the last are boundaries
     */
    public static StepMoments of(
            LocalVolatilitySurface surface, double from, double to, double[] nodes, double[] weights) {
        StepMoments moments = zero(nodes.length);
        DiffusionStep step = new DiffusionStep(StrikeDifferences.on(nodes));
        for (SubStep part : subSteps(surface, from, to)) {
            moments.rollBack(
                    nodes, step, step, surface.variances(part.interval, part.middle, nodes), weights, part.length);
        }
        return moments;
    }

    /**
     * A part of a step that lies within one of the surface's intervals, in the time of its equation.
     *
     * @param place that of its middle within the step's stretch of that interval, from 0 to 1
     */
    record SubStep(int interval, double middle, double length, double place) {}

    /** The parts of a step, latest first. */
    static List<SubStep> subSteps(LocalVolatilitySurface surface, double from, double to) {
        List<SubStep> parts = new ArrayList<>();
        double start = surface.equationTime(from);
        double end = surface.equationTime(to);
        for (int interval = surface.interval(end); end > start; interval--) {
            double earlier = interval == 0 || !YearFractions.before(start, surface.time(interval - 1))
                    ? start
                    : surface.time(interval - 1);
            double length = (end - earlier) / STEPS_PER_INTERVAL;
            for (int part = STEPS_PER_INTERVAL; part > 0; part--) {
                parts.add(new SubStep(
                        interval, earlier + (part - 0.5) * length, length, (part - 0.5) / STEPS_PER_INTERVAL));
            }
            end = earlier;
        }
        return parts;
    }

    /** The steps of the mean and of the covariance may be one object, unless they are to be taken back. */
    void rollBack(
            double[] nodes,
            DiffusionStep step,
            DiffusionStep covarianceStep,
            double[] variances,
            double[] weights,
            double length) {
        double[] rates = MathArrays.ebeMultiply(variances, weights);
        double[] before = mean.clone();
        double[] source = new double[nodes.length];
        step.prepare(variances, length);
        if (!covarianceStep.equals(step)) {
            covarianceStep.prepare(variances, length);
        }
        step.advance(mean, rates);
        for (int i = 2; i < nodes.length - 2; i++) {
            double rise = mean[i + 1] + before[i + 1] - mean[i - 1] - before[i - 1];
            source[i] = variances[i] * rise / (2 * (nodes[i + 1] - nodes[i - 1]));
        }
        covarianceStep.advance(covariance, source);
        for (int i = 0; i < nodes.length; i++) {
            frozen[i] += rates[i] * length;
        }
    }

    static StepMoments zero(int size) {
        return new StepMoments(new double[size], new double[size], new double[size]);
    }
}
