package dev.cordillera.math.random;

import static dev.cordillera.math.random.Uniforms.BLOCK;
import static dev.cordillera.math.simd.Kernels.LANES;

import java.util.function.ToDoubleFunction;

/** Functions on the unit cube whose integrals are known. */
enum UnitCubeIntegrand {
    SMOOTH_LINE(1, Math.E - 1, u -> StrictMath.exp(u[0])),
    SMOOTH_CUBE(3, 1, u -> 8 * u[0] * u[1] * u[2]),
    QUARTER_DISC(2, Math.PI / 4, u -> u[0] * u[0] + u[1] * u[1] < 1 ? 1 : 0),
    SMOOTH_WIDE(40, 1, UnitCubeIntegrand::weightedProduct),
    HALF_SPACE_WIDE(40, 0.5, UnitCubeIntegrand::belowTheMiddle);

    private final int dimensions;
    private final double integral;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final ToDoubleFunction<double[]> function;

    UnitCubeIntegrand(int dimensions, double integral, ToDoubleFunction<double[]> function) {
        this.dimensions = dimensions;
        this.integral = integral;
        this.function = function;
    }

    /** The error of each replicate's mean, using the coordinates from {@code firstDimension} on. */
    double[] errors(Uniforms uniforms, int firstDimension, int blocks) {
        double[][] coordinates = new double[dimensions][BLOCK];
        double[] point = new double[dimensions];
        double[] errors = new double[LANES];
        for (int block = 0; block < blocks; block++) {
            for (int d = 0; d < dimensions; d++) {
                uniforms.fill(firstDimension + d, block, coordinates[d]);
            }
            for (int p = 0; p < BLOCK; p++) {
                for (int d = 0; d < dimensions; d++) {
                    point[d] = coordinates[d][p];
                }
                errors[p % LANES] += (function.applyAsDouble(point) - integral) * LANES / BLOCK / blocks;
            }
        }
        return errors;
    }

    private static double weightedProduct(double[] u) {
        double product = 1;
        for (int d = 0; d < u.length; d++) {
            product *= 1 + (u[d] - 0.5) / (1 + 0.2 * d);
        }
        return product;
    }

    private static double belowTheMiddle(double[] u) {
        double sum = 0;
        for (double coordinate : u) {
            sum += coordinate - 0.5;
        }
        return sum < 0 ? 1 : 0;
    }
}
