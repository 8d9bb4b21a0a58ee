package dev.cordillera.model.lognormal;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;

/** The normal law of a log return: {@code ln E exp(i u X) = -(i u + u^2) variance / 2}. */
public record LognormalTransform(double volatility) implements CharacteristicFunction, QuadraticVariationTransform {
    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        double variance = volatility * volatility * (to - from);
        return u.map(z -> z.timesI().plus(z.times(z)).times(-variance / 2));
    }

    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        double variance = volatility * volatility * (to - from);
        return s.map(z -> z.times(-variance));
    }
}
