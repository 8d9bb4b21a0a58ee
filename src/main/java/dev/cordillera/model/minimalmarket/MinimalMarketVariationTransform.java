package dev.cordillera.model.minimalmarket;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.KummerFunction;
import dev.cordillera.model.bessel.KummerMixture;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import dev.cordillera.model.minimalmarket.MinimalMarketForwardMeasure.SpotStartingTerm;
import java.util.function.UnaryOperator;

/**
 * The Laplace transform of the quadratic variation Q: {@code E[exp(-s Q) / M] = G(a, a, w)} with
 * {@code a = (1 + sqrt(1 + 8s)) / 2}, divided by its value at s = 0.
 */
record MinimalMarketVariationTransform(MinimalMarketForwardMeasure measure)
        implements QuadraticVariationTransform, ExpectedQuadraticVariation {
    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        return s.map(transform(from, to, true));
    }

    @Override
    public double expectedVariation(double from, double to) {
        return to > from ? KummerMixture.mean(transform(from, to, false)) : 0;
    }

    @Override
    public double relativeError() {
        return KummerMixture.MEAN_ERROR;
    }

    /** The order of the Bessel function in the transform at s. */
    static Complex order(Complex s) {
        return s.times(8).plus(1).sqrt();
    }

    private UnaryOperator<Complex> transform(double from, double to, boolean resolveVariation) {
        KummerMixture mixture = new KummerMixture();
        for (SpotStartingTerm term : measure.terms(from, to, resolveVariation)) {
            mixture.add(term.weight(), KummerFunction.at(term.w()));
        }
        Complex logAtZero = mixture.log(Complex.ONE, Complex.ONE);
        return s -> {
            Complex a = order(s).plus(1).times(0.5);
            return mixture.log(a, a).minus(logAtZero);
        };
    }
}
