package dev.cordillera.model.dynamics;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import java.util.function.UnaryOperator;

/**
 * Independent normal returns, each with the expected variation of its period as its variance p. With mean m, the square
 * is a scaled noncentral chi-square: {@code E exp(-s r^2) = exp(-s m^2 / (1 + 2 s p)) / sqrt(1 + 2 s p)}.
 */
public record NormalSquaredReturnTransform(ExpectedQuadraticVariation variation, boolean stationary)
        implements SquaredReturnTransform {
    @Override
    public UnaryOperator<ComplexArray> logLaplace(double from, double to, double drift) {
        double variance = variation.expectedVariation(from, to);
        double mean = drift - variance / 2;
        return points -> points.map(s -> logLaplace(mean, variance, s));
    }

    /** {@code ln E exp(-s r^2)} for one normal r. */
    public static Complex logLaplace(double mean, double variance, Complex s) {
        Complex spread = s.times(2 * variance);
        return s.times(-mean * mean).over(spread.plus(1)).minus(spread.log1p().times(0.5));
    }

    /** {@code E r^2}. */
    public double meanSquare(double from, double to, double drift) {
        double variance = variation.expectedVariation(from, to);
        double mean = drift - variance / 2;
        return variance + mean * mean;
    }
}
