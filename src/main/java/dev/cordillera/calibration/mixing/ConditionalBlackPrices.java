package dev.cordillera.calibration.mixing;

import static dev.cordillera.math.simd.Simd.KERNELS;

import dev.cordillera.model.logvariance.ConditionalLognormalLaw;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The weighted sum of Black prices over a block of paths, each with its own conditional forward, variance and
 * probability of not being absorbed at zero. Prices one strike at a time.
 */
final class ConditionalBlackPrices {
    private static final double DENSITY_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);

    /** Added to each variance, so that d1 is defined where the variance is zero. */
    private static final double VARIANCE_FLOOR = 1e-20;

    /** The floor on {@code -d1^2 / 2}, which keeps the normal density from underflowing. */
    private static final double MIN_DENSITY_EXPONENT = -500;

    private final boolean absorbs;
    private final double[] ones = PathRows.create();
    private final double[] weights = PathRows.create();
    private final double[] forwards = PathRows.create();
    private final double[] survivingWeights = PathRows.create();
    private final double[] survivingForwards = PathRows.create();
    private final double[] d1Numerator = PathRows.create();
    private final double[] deviation = PathRows.create();
    private final double[] inverseDeviation = PathRows.create();
    private final double[] d1 = PathRows.create();
    private final double[] exerciseProbability = PathRows.create();
    private final double[] delta = PathRows.create();
    private final double[] vega = PathRows.create();
    private final double[] survivalSensitivity = PathRows.create();
    private double absorbedWeight;

    ConditionalBlackPrices(boolean absorbs) {
        this.absorbs = absorbs;
        Arrays.fill(ones, 1);
    }

    /** Loads a block's conditional distributions, with {@code shift} added to every log forward. */
    void load(ConditionalLognormalLaw law, double shift, double[] pathWeights, double weightScale) {
        double[] variance = law.variance();
        PathRows.affine(weights, weightScale, pathWeights, 0);
        PathRows.affine(d1Numerator, 1, law.logForward(), shift);
        KERNELS.exp(d1Numerator, forwards, PathRows.SIZE);
        multiply(forwards, weights, forwards);
        multiply(weights, law.survival(), survivingWeights);
        multiply(forwards, law.survival(), survivingForwards);
        PathRows.addScaled(d1Numerator, 0.5, variance);
        for (int p = 0; p < PathRows.SIZE; p++) {
            deviation[p] = Math.sqrt(variance[p] + VARIANCE_FLOOR);
            inverseDeviation[p] = 1 / deviation[p];
        }
        // d1 is scratch space here, for the probability of absorption.
        PathRows.affine(d1, -1, law.survival(), 1);
        absorbedWeight = KERNELS.dot(weights, d1, PathRows.SIZE);
    }

    double totalWeight() {
        return KERNELS.dot(weights, ones, PathRows.SIZE);
    }

    double forward() {
        return KERNELS.dot(survivingForwards, ones, PathRows.SIZE);
    }

    /** The first-order change in {@link #forward} for a small change in the conditional distributions. */
    double forwardChange(ConditionalLognormalLaw change) {
        return KERNELS.dot(survivingForwards, change.logForward(), PathRows.SIZE)
                + KERNELS.dot(forwards, change.survival(), PathRows.SIZE);
    }

    /** The weighted sum of call prices (sign 1) or put prices (sign -1). */
    double price(double strike, double sign) {
        PathRows.affine(d1, sign, d1Numerator, -sign * FastMath.log(strike));
        multiply(d1, inverseDeviation, d1);
        PathRows.affine(exerciseProbability, -sign, deviation, 0);
        PathRows.add(exerciseProbability, d1, 0);
        KERNELS.normalCdf(d1, delta, PathRows.SIZE);
        KERNELS.normalCdf(exerciseProbability, exerciseProbability, PathRows.SIZE);
        double surviving = KERNELS.dot(survivingForwards, delta, PathRows.SIZE)
                - strike * KERNELS.dot(survivingWeights, exerciseProbability, PathRows.SIZE);
        return sign * surviving + absorbedWeight * payoffAtZero(strike, sign);
    }

    /** Prepares {@link #change} for the option last priced, and returns its derivative with respect to the shift. */
    double differentiate(double strike, double sign) {
        PathRows.affine(delta, sign, delta, 0);
        PathRows.affine(survivalSensitivity, -sign * strike, exerciseProbability, -payoffAtZero(strike, sign));
        multiply(survivalSensitivity, weights, survivalSensitivity);
        multiply(delta, forwards, vega);
        PathRows.add(survivalSensitivity, vega, 0);
        multiply(delta, survivingForwards, delta);
        for (int p = 0; p < PathRows.SIZE; p++) {
            vega[p] = Math.max(-0.5 * d1[p] * d1[p], MIN_DENSITY_EXPONENT);
        }
        KERNELS.exp(vega, vega, PathRows.SIZE);
        for (int p = 0; p < PathRows.SIZE; p++) {
            vega[p] *= DENSITY_AT_ZERO / 2 * survivingForwards[p] * inverseDeviation[p];
        }
        return KERNELS.dot(delta, ones, PathRows.SIZE);
    }

    /** The first-order change in that price for a small change in the conditional distributions. */
    double change(ConditionalLognormalLaw change) {
        return KERNELS.dot(delta, change.logForward(), PathRows.SIZE)
                + KERNELS.dot(vega, change.variance(), PathRows.SIZE)
                + (absorbs ? KERNELS.dot(survivalSensitivity, change.survival(), PathRows.SIZE) : 0);
    }

    private static double payoffAtZero(double strike, double sign) {
        return Math.max(-sign * strike, 0);
    }

    private static void multiply(double[] x, double[] y, double[] out) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = x[p] * y[p];
        }
    }
}
