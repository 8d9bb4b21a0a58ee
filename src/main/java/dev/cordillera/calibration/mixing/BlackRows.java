package dev.cordillera.calibration.mixing;

import static dev.cordillera.math.simd.Simd.KERNELS;

import dev.cordillera.model.logvariance.MixedLaw;
import dev.cordillera.paths.Rows;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** Black's formula summed over a block of weighted laws, one strike after another. */
final class BlackRows {
    private static final double DENSITY_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);

    private final double[] ones = Rows.create();
    private final double[] weights = Rows.create();
    private final double[] forwards = Rows.create();
    private final double[] liveWeights = Rows.create();
    private final double[] liveForwards = Rows.create();
    private final double[] centre = Rows.create();
    private final double[] deviation = Rows.create();
    private final double[] inverse = Rows.create();
    private final double[] upper = Rows.create();
    private final double[] exercise = Rows.create();
    private final double[] delta = Rows.create();
    private final double[] vega = Rows.create();
    private final double[] toSurvival = Rows.create();
    private double absorbed;

    BlackRows() {
        Arrays.fill(ones, 1);
    }

    /** Takes the laws, with {@code shift} added to every logarithm of a forward. */
    void load(MixedLaw law, double shift, double[] pathWeights, double weightScale) {
        double[] variance = law.variance();
        Rows.affine(weights, weightScale, pathWeights, 0);
        Rows.affine(centre, 1, law.logForward(), shift);
        KERNELS.exp(centre, forwards, Rows.SIZE);
        multiply(forwards, weights, forwards);
        multiply(weights, law.survival(), liveWeights);
        multiply(forwards, law.survival(), liveForwards);
        Rows.addScaled(centre, 0.5, variance);
        for (int p = 0; p < Rows.SIZE; p++) {
            deviation[p] = Math.sqrt(variance[p] + 1e-20);
            inverse[p] = 1 / deviation[p];
        }
        Rows.affine(upper, -1, law.survival(), 1);
        absorbed = KERNELS.dot(weights, upper, Rows.SIZE);
    }

    double mass() {
        return KERNELS.dot(weights, ones, Rows.SIZE);
    }

    double forward() {
        return KERNELS.dot(liveForwards, ones, Rows.SIZE);
    }

    /** The change in {@link #forward} for a small change in the laws. */
    double forwardChange(MixedLaw change) {
        return KERNELS.dot(liveForwards, change.logForward(), Rows.SIZE)
                + KERNELS.dot(forwards, change.survival(), Rows.SIZE);
    }

    /** Of calls (sign 1) or puts (sign -1). */
    double price(double strike, double sign) {
        Rows.affine(upper, sign, centre, -sign * FastMath.log(strike));
        multiply(upper, inverse, upper);
        Rows.affine(exercise, -sign, deviation, 0);
        Rows.add(exercise, upper, 0);
        KERNELS.normalCdf(upper, delta, Rows.SIZE);
        KERNELS.normalCdf(exercise, exercise, Rows.SIZE);
        double live =
                KERNELS.dot(liveForwards, delta, Rows.SIZE) - strike * KERNELS.dot(liveWeights, exercise, Rows.SIZE);
        return sign * live + absorbed * atZero(strike, sign);
    }

    /** Prepares {@link #change} for the option last priced, and returns its derivative to the shift. */
    double differentiate(double strike, double sign) {
        Rows.affine(delta, sign, delta, 0);
        Rows.affine(toSurvival, -sign * strike, exercise, -atZero(strike, sign));
        multiply(toSurvival, weights, toSurvival);
        multiply(delta, forwards, vega);
        Rows.add(toSurvival, vega, 0);
        multiply(delta, liveForwards, delta);
        for (int p = 0; p < Rows.SIZE; p++) {
            vega[p] = Math.max(-0.5 * upper[p] * upper[p], -500);
        }
        KERNELS.exp(vega, vega, Rows.SIZE);
        for (int p = 0; p < Rows.SIZE; p++) {
            vega[p] *= DENSITY_AT_ZERO / 2 * liveForwards[p] * inverse[p];
        }
        return KERNELS.dot(delta, ones, Rows.SIZE);
    }

    /** The change in that price for a small change in the laws. */
    double change(MixedLaw change) {
        return KERNELS.dot(delta, change.logForward(), Rows.SIZE)
                + KERNELS.dot(vega, change.variance(), Rows.SIZE)
                + KERNELS.dot(toSurvival, change.survival(), Rows.SIZE);
    }

    private static double atZero(double strike, double sign) {
        return Math.max(-sign * strike, 0);
    }

    private static void multiply(double[] x, double[] y, double[] out) {
        for (int p = 0; p < Rows.SIZE; p++) {
            out[p] = x[p] * y[p];
        }
    }
}
