package dev.cordillera.portfolio.forecast;

import dev.cordillera.math.simd.Simd;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * The log density of a {@link ResidualLaw} with nu below 2, for one thread. Given {@code y = x + theta}, it is a
 * multiple of the integral over the clock of {@code g^(v - 1) exp(-a g - b / g)}, where {@code v = 1 / nu - 1 / 2},
 * {@code a = 1 / nu + theta^2 / (2 sigma^2)} and {@code b = y^2 / (2 sigma^2)}. That is a Bessel function K of real
 * order, which commons-math lacks. The trapezoidal rule in ln g, centred on the integrand's peak, gives it to about
 * 1e-10 for every order and argument, and cannot overflow.
 */
final class VarianceGammaResidualDensity {
    /** Nodes stop where the integrand's logarithm has fallen by this much. */
    private static final double MAX_LOG_INTEGRAND_DROP = 25;

    /** Enough for the slowest decay, at the cusp of a law with the largest nu that is fitted. */
    private static final int MAX_NODES = 1024;

    private final ResidualLaw law;
    private final double order;
    private final double a;
    private final double constant;
    private final double[] nodes = new double[MAX_NODES];

    VarianceGammaResidualDensity(ResidualLaw law) {
        this.law = law;
        double shape = 1 / law.nu();
        order = shape - 0.5;
        a = shape + law.theta() * law.theta() / (2 * law.sigma() * law.sigma());
        constant = shape * FastMath.log(shape)
                - Gamma.logGamma(shape)
                - FastMath.log(law.sigma() * Math.sqrt(2 * Math.PI));
    }

    double log(double x) {
        double y = (x + law.theta()) / law.sigma();
        double b = y * y / 2;
        double curvature = Math.sqrt(order * order + 4 * a * b);
        double peak = (order + curvature) / (2 * a);
        double step = 0.85 / Math.sqrt(curvature + 5);
        double ratio = FastMath.exp(step);
        int count = appendSide(0, order * step, a * peak, b / peak, ratio);
        count = appendSide(count, -order * step, b / peak, a * peak, ratio);
        Simd.KERNELS.exp(nodes, nodes, count);
        double sum = 1;
        for (int k = 0; k < count; k++) {
            sum += nodes[k];
        }
        return constant
                + y * law.theta() / law.sigma()
                + order * FastMath.log(peak)
                - curvature
                + FastMath.log(step * sum);
    }

    /** Appends the log integrand on one side of the peak, less its value at the peak. */
    private int appendSide(int from, double slope, double growing, double shrinking, double ratio) {
        double level = growing + shrinking;
        double inverse = 1 / ratio;
        int count = from;
        for (double exponent = 0; exponent > -MAX_LOG_INTEGRAND_DROP && count < MAX_NODES; count++) {
            level += slope;
            growing *= ratio;
            shrinking *= inverse;
            exponent = level - growing - shrinking;
            nodes[count] = exponent;
        }
        return count;
    }
}
