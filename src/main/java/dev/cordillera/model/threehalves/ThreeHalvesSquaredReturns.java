package dev.cordillera.model.threehalves;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ExpectedSquaredReturns;

/**
 * Expected squared returns from each return's first two cumulants. They are finite differences of the log
 * characteristic function at two small frequencies, with Richardson extrapolation. The 3/2 model has no polynomial
 * moments, but its transform is accurate near zero.
 */
public record ThreeHalvesSquaredReturns(CharacteristicFunction law) implements ExpectedSquaredReturns {
    /** The lower of the two frequencies; the other is twice this. */
    private static final double FREQUENCY = 0.004;

    /** The relative error reported for the extrapolated differences. */
    private static final double RELATIVE_ERROR = 1e-8;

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
        return RELATIVE_ERROR;
    }
}
