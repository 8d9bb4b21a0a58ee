package dev.cordillera.paths;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The conditional mean of the sum of the remaining squared returns, at each period boundary, given the model's variance
 * state v there: {@code constant + linear v + quadratic v^2}. Adding the squares so far gives a martingale, which makes
 * an exact control variate.
 *
 * @param expected the expected sum of all the squares, seen from now
 * @param dispersion roughly the variance of the remaining sum that uncertain volatility causes, over its mean
 * @param incrementVariance for a period, the exact variance of the martingale's increment, as coefficients of the powers 0 to 4
 *     of v at its start; a constant if it starts now. Absent where prices jump, since squares of rare jumps make an
 *     unreliable control
 */
public record RemainingVarianceMoments(
        double expected,
        double[] constant,
        double[] linear,
        double[] quadratic,
        double[] dispersion,
        @Nullable IntFunction<double[]> incrementVariance) {
    /** The moments when returns are independent, from each period's expected square. */
    public static RemainingVarianceMoments independent(double[] expectedSquares) {
        double[] remaining = new double[expectedSquares.length + 1];
        for (int i = expectedSquares.length - 1; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + expectedSquares[i];
        }
        double[] none = new double[remaining.length];
        return new RemainingVarianceMoments(remaining[0], remaining, none, none, none, null);
    }
}
