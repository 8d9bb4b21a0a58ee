package dev.cordillera.calibration.mixing;

import static dev.cordillera.math.simd.Simd.KERNELS;

import dev.cordillera.model.logvariance.MixedLaw;
import dev.cordillera.paths.Rows;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The weighted sum of Black prices over a block of paths, each with its own conditional forward, variance and
 * probability of not being absorbed at zero. Prices one strike at a time.
 */
final class BlackRows {
    private static final double DENSITY_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);

    /** Added to each variance, so that d1 is defined where the variance is zero. */
    private static final double VARIANCE_FLOOR = 1e-20;

    /** The floor on {@code -d1^2 / 2}, which keeps the normal density from underflowing. */
    private static final double MIN_DENSITY_EXPONENT = -500;

    private final double[] ones = Rows.create();
    private final double[] weights = Rows.create();
    private final double[] forwards = Rows.create();
    private final double[] survivingWeights = Rows.create();
    private final double[] survivingForwards = Rows.create();
    private final double[] d1Numerator = Rows.create();
    private final double[] deviation = Rows.create();
    private final double[] inverseDeviation = Rows.create();
    private final double[] d1 = Rows.create();
    private final double[] exerciseProbability = Rows.create();
    private final double[] delta = Rows.create();
    private final double[] vega = Rows.create();
    private final double[] survivalSensitivity = Rows.create();
    private double absorbedWeight;

    BlackRows() {
        Arrays.fill(ones, 1);
    }

    /** Loads a block's conditional distributions, with {@code shift} added to every log forward. */
    void load(MixedLaw law, double shift, double[] pathWeights, double weightScale) {
        double[] variance = law.variance();
        Rows.affine(weights, weightScale, pathWeights, 0);
        Rows.affine(d1Numerator, 1, law.logForward(), shift);
        KERNELS.exp(d1Numerator, forwards, Rows.SIZE);
        multiply(forwards, weights, forwards);
        multiply(weights, law.survival(), survivingWeights);
        multiply(forwards, law.survival(), survivingForwards);
        Rows.addScaled(d1Numerator, 0.5, variance);
        for (int p = 0; p < Rows.SIZE; p++) {
            deviation[p] = Math.sqrt(variance[p] + VARIANCE_FLOOR);
            inverseDeviation[p] = 1 / deviation[p];
        }
        // d1 is scratch space here, for the probability of absorption.
        Rows.affine(d1, -1, law.survival(), 1);
        absorbedWeight = KERNELS.dot(weights, d1, Rows.SIZE);
    }

    double mass() {
        return KERNELS.dot(weights, ones, Rows.SIZE);
    }

    double forward() {
        return KERNELS.dot(survivingForwards, ones, Rows.SIZE);
    }

    /** The first-order change in {@link #forward} for a small change in the conditional distributions. */
    double forwardChange(MixedLaw change) {
        return KERNELS.dot(survivingForwards, change.logForward(), Rows.SIZE)
                + KERNELS.dot(forwards, change.survival(), Rows.SIZE);
    }

    /** The weighted sum of call prices (sign 1) or put prices (sign -1). */
    double price(double strike, double sign) {
        Rows.affine(d1, sign, d1Numerator, -sign * FastMath.log(strike));
        multiply(d1, inverseDeviation, d1);
        Rows.affine(exerciseProbability, -sign, deviation, 0);
        Rows.add(exerciseProbability, d1, 0);
        KERNELS.normalCdf(d1, delta, Rows.SIZE);
        KERNELS.normalCdf(exerciseProbability, exerciseProbability, Rows.SIZE);
        double surviving =
                KERNELS.dot(survivingForwards, delta, Rows.SIZE) - strike * KERNELS.dot(survivingWeights, exerciseProbability, Rows.SIZE);
        return sign * surviving + absorbedWeight * payoffAtZero(strike, sign);
    }

    /** Prepares {@link #change} for the option last priced, and returns its derivative with respect to the shift. */
    double differentiate(double strike, double sign) {
        Rows.affine(delta, sign, delta, 0);
        Rows.affine(survivalSensitivity, -sign * strike, exerciseProbability, -payoffAtZero(strike, sign));
        multiply(survivalSensitivity, weights, survivalSensitivity);
        multiply(delta, forwards, vega);
        Rows.add(survivalSensitivity, vega, 0);
        multiply(delta, survivingForwards, delta);
        for (int p = 0; p < Rows.SIZE; p++) {
            vega[p] = Math.max(-0.5 * d1[p] * d1[p], MIN_DENSITY_EXPONENT);
        }
        KERNELS.exp(vega, vega, Rows.SIZE);
        for (int p = 0; p < Rows.SIZE; p++) {
            vega[p] *= DENSITY_AT_ZERO / 2 * survivingForwards[p] * inverseDeviation[p];
        }
        return KERNELS.dot(delta, ones, Rows.SIZE);
    }

    /** The first-order change in that price for a small change in the conditional distributions. */
    double change(MixedLaw change) {
        return KERNELS.dot(delta, change.logForward(), Rows.SIZE)
                + KERNELS.dot(vega, change.variance(), Rows.SIZE)
                + KERNELS.dot(survivalSensitivity, change.survival(), Rows.SIZE);
    }

    private static double payoffAtZero(double strike, double sign) {
        return Math.max(-sign * strike, 0);
    }

    private static void multiply(double[] x, double[] y, double[] out) {
        for (int p = 0; p < Rows.SIZE; p++) {
            out[p] = x[p] * y[p];
        }
    }
}
