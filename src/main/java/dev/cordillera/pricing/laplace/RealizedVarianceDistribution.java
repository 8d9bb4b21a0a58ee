package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.QuadraticVariationSensitivity;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of realised variance {@code V = minimum + U}, where U is never negative, by its Laplace transform.
 *
 * @param logLaplace {@code ln E exp(-s U)} at each s
 * @param mean of V
 * @param logLaplaceSlope the derivative of {@code logLaplace} in that mean, when the model's initial variance is what moves; null
 *     if the model cannot give it
 */
record RealizedVarianceDistribution(
        double minimum,
        double mean,
        UnaryOperator<ComplexArray> logLaplace,
        @Nullable UnaryOperator<ComplexArray> logLaplaceSlope) {

    /** The distribution when the open periods' sum of squared returns has this log transform and this mean. */
    static RealizedVarianceDistribution of(
            RealizedVariance realized, UnaryOperator<ComplexArray> ofSum, double meanSum) {
        double factor = realized.factor();
        return new RealizedVarianceDistribution(
                realized.accrued(), realized.accrued() + factor * meanSum, s -> ofSum.apply(times(s, factor)), null);
    }

    /** The distribution when the open periods are sampled continuously; empty if the model cannot give it. */
    static Optional<RealizedVarianceDistribution> continuous(RealizedVariance realized, Dynamics dynamics) {
        double from = realized.periods().start();
        double to = realized.periods().end();
        return dynamics.find(QuadraticVariationTransform.class)
                .flatMap(transform -> dynamics.find(ExpectedQuadraticVariation.class)
                        .map(mean ->
                                of(realized, s -> transform.logLaplace(from, to, s), mean.expectedVariation(from, to))))
                .map(distribution -> dynamics.find(QuadraticVariationSensitivity.class)
                        .map(slopes -> distribution.withSensitivity(realized, slopes))
                        .orElse(distribution));
    }

    private RealizedVarianceDistribution withSensitivity(
            RealizedVariance realized, QuadraticVariationSensitivity slopes) {
        double from = realized.periods().start();
        double to = realized.periods().end();
        double factor = realized.factor();
        return new RealizedVarianceDistribution(
                minimum,
                mean,
                logLaplace,
                s -> times(
                        slopes.logLaplaceSlope(from, to, times(s, factor)), 1 / (factor * slopes.meanSlope(from, to))));
    }

    /** The standard deviation of V, from the transform's curvature; too low for a law with a heavy tail. */
    double approximateDeviation() {
        double remainingMean = mean - minimum;
        return remainingMean > 0
                ? remainingMean * Math.sqrt(2 * Math.max(logLaplaceAt(1 / remainingMean)[0] + 1, 0))
                : 0;
    }

    /** {@code ln E exp(-t U)} at real points. */
    double[] logLaplaceAt(double... t) {
        return logLaplace.apply(new ComplexArray(t, new double[t.length])).re();
    }

    /** {@code E exp(-s (V - origin))} at each s. */
    ComplexArray laplace(ComplexArray s, double origin) {
        ComplexArray log = logLaplace.apply(s);
        int length = s.length();
        double[] modulus = new double[length];
        double[] angle = new double[length];
        for (int j = 0; j < length; j++) {
            modulus[j] = log.re()[j] + (origin - minimum) * s.re()[j];
            angle[j] = log.im()[j] + (origin - minimum) * s.im()[j];
        }
        ComplexArray out = ComplexArray.zeros(length);
        Simd.KERNELS.exp(modulus, modulus, length);
        Simd.KERNELS.sinCos(angle, out.im(), out.re(), length);
        for (int j = 0; j < length; j++) {
            out.re()[j] *= modulus[j];
            out.im()[j] *= modulus[j];
        }
        return out;
    }

    private static ComplexArray times(ComplexArray s, double factor) {
        return s.map(z -> z.times(factor));
    }
}
