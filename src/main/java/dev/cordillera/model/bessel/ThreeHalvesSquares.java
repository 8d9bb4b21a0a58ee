package dev.cordillera.model.bessel;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ExpectedSquares;

/**
 * Each return's mean and variance, from its log characteristic function at two small frequencies and Richardson's
 * extrapolation to zero. The 3/2 model has no polynomial moments, but its transform keeps its digits near zero.
 */
public record ThreeHalvesSquares(CharacteristicFunction law) implements ExpectedSquares {
    private static final double FREQUENCY = 0.004;

    @Override
    public double expectedSquares(double[] years, double[] drifts) {
        ComplexArray u = new ComplexArray(new double[] {FREQUENCY, 2 * FREQUENCY}, new double[2]);
        double total = 0;
        for (int i = 0; i < drifts.length; i++) {
            ComplexArray log = law.logAt(years[i], years[i + 1], u);
            double mean = drifts[i] + (8 * log.im()[0] - log.im()[1]) / (6 * FREQUENCY);
            total += mean * mean + (log.re()[1] - 16 * log.re()[0]) / (6 * FREQUENCY * FREQUENCY);
        }
        return total;
    }

    @Override
    public double relativeSquaresError() {
        return 1e-8;
    }
}
