package dev.cordillera.pricing.bound;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.model.logvariance.LogVarianceFactor;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LogVarianceTimeQuadrature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * The moments of instantaneous variance {@code v = mean exp(Z - Var Z / 2)} at the nodes of a time quadrature over an
 * interval. Z is Gaussian, and A is its average over the interval. The weights sum to 1.
 */
record LognormalVarianceMoments(List<VarianceTimeNode> nodes) {
    /** The bounds' integrands vary faster in time than the moments that one {@link LogVarianceTimeQuadrature} is sized for. */
    private static final int PANELS = 8;

    /**
     * The moments at one quadrature time.
     *
     * @param mean of v
     * @param variance of Z
     * @param covariance of Z with A
     */
    record VarianceTimeNode(double weight, double mean, double variance, double covariance) {}

    static LognormalVarianceMoments of(LogVarianceProcess process, double from, double to) {
        double years = to - from;
        List<VarianceTimeNode> nodes = new ArrayList<>();
        for (int panel = 0; panel < PANELS; panel++) {
            LogVarianceTimeQuadrature rule = new LogVarianceTimeQuadrature(
                    process, from + years * panel / PANELS, from + years * (panel + 1) / PANELS);
            for (int i = 0; i < rule.size(); i++) {
                double time = rule.time(i);
                nodes.add(new VarianceTimeNode(
                        rule.weight(i) / years,
                        process.mean().at(time),
                        process.logVariance(time),
                        covariance(process, from, time, to) / years));
            }
        }
        return new LognormalVarianceMoments(nodes);
    }

    /**
     * The covariance of Z at one time with its integral over the interval. Unlike the published form,
     * this does not lose digits to cancellation as kappa tends to 0.
     */
    private static double covariance(LogVarianceProcess process, double from, double time, double to) {
        double sum = 0;
        for (int i = 0; i < process.factorCount(); i++) {
            for (int j = 0; j < process.factorCount(); j++) {
                LogVarianceFactor first = process.factor(i);
                LogVarianceFactor second = process.factor(j);
                double carried = process.factorCovariance(i, j, from) * FastMath.exp(-first.kappa() * (time - from));
                double fresh = process.correlation(i, j) * ExponentialDecay.integral(first.kappa(), time - from) / 2;
                double before = (carried + fresh) * ExponentialDecay.integral(second.kappa(), time - from);
                double after =
                        process.factorCovariance(i, j, time) * ExponentialDecay.integral(second.kappa(), to - time);
                sum += first.sigma() * second.sigma() * (before + after);
            }
        }
        return sum;
    }

    double average(ToDoubleFunction<VarianceTimeNode> function) {
        double sum = 0;
        for (VarianceTimeNode node : nodes) {
            sum += node.weight() * function.applyAsDouble(node);
        }
        return sum;
    }
}
