package dev.cordillera.math.leastsquares;

import java.util.Optional;
import java.util.function.Supplier;

/** The vector function whose sum of squares is minimised. */
@FunctionalInterface
public interface ResidualFunction {
    /** The residuals at a point, or nothing where they are not defined. */
    Optional<ResidualsAndJacobian> at(double[] point);

    /**
     * The residuals at one point.
     *
     * @param jacobian for each coordinate, the derivative of every residual; asked for only at points worth keeping
     */
    @SuppressWarnings("ArrayRecordComponent")
    record ResidualsAndJacobian(double[] values, Supplier<double[][]> jacobian) {
        public double sumOfSquares() {
            return NormalEquations.dot(values, values);
        }
    }
}
