package dev.cordillera.pricing;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A value with the components of its error. Estimates made on one frozen plan (common random numbers, or the same grid)
 * can be added and scaled, and the error of the result then comes from paired differences.
 *
 * @param deviations each independent replicate less the value; empty for a deterministic method
 * @param stepBiases each replicate's estimate of the time-step bias; empty when steps are exact
 * @param smoothError a signed error that moves smoothly with the inputs, and so cancels in differences, such as the gap
 *     between a fine and a coarse grid
 * @param roughError an error that does not cancel, such as rounding or where an adaptive sum happened to stop
 * @param variantGaps signed errors from a surface or a leverage function: how far each of its variants moves the value. They cancel in
 *     differences one by one
 */
public record Estimate(
        double value,
        double[] deviations,
        double[] stepBiases,
        double smoothError,
        double roughError,
        double[] variantGaps) {
    private static final double[] NONE = {};

    /** The rounding error of a formula, in units in the last place of its terms. */
    private static final double ROUNDING_ULPS = 4;

    public Estimate(double value, double[] deviations, double[] stepBiases, double smoothError, double roughError) {
        this(value, deviations, stepBiases, smoothError, roughError, NONE);
    }

    /** A value whose only error is the rounding of terms of the given size. */
    public static Estimate exact(double value, double size) {
        return deterministic(value, 0, ROUNDING_ULPS * Math.ulp(1.0) * Math.abs(size));
    }

    public static Estimate known(double value) {
        return deterministic(value, 0, 0);
    }

    public static Estimate deterministic(double value, double smoothError, double roughError) {
        return new Estimate(value, NONE, NONE, smoothError, roughError);
    }

    /** The mean of independent replicates. */
    public static Estimate ofReplicates(double[] replicates) {
        double mean = mean(replicates);
        return new Estimate(mean, Arrays.stream(replicates).map(x -> x - mean).toArray(), NONE, 0, 0);
    }

    /** The root of the sum of the squares of the components, to be read like one standard error. */
    public double error() {
        double numerical = numericalError();
        return variantGaps.length == 0 ? numerical : Math.sqrt(numerical * numerical + StatUtils.sumSq(variantGaps));
    }

    /** The error of the method alone, without the {@link #variantGaps}. */
    public double numericalError() {
        double sampling = samplingError();
        double step = stepError();
        return Math.sqrt(sampling * sampling + step * step + smoothError * smoothError + roughError * roughError);
    }

    public double samplingError() {
        return standardError(deviations);
    }

    /** The measured step bias. */
    public double stepBias() {
        return mean(stepBiases);
    }

    /** The standard error of {@link #stepBias}. */
    public double stepBiasNoise() {
        return standardError(stepBiases);
    }

    /** {@code sqrt(bias^2 - noise^2)}, but at least half the noise, which could hide a bias of that size. */
    public double stepError() {
        return measuredBias(stepBias(), stepBiasNoise());
    }

    /** The same for any bias that is measured with noise. */
    public static double measuredBias(double bias, double noise) {
        return Math.sqrt(Math.max(bias * bias - noise * noise, noise * noise / 4));
    }

    public Estimate withErrors(double smooth, double rough) {
        return new Estimate(value, deviations, stepBiases, smooth, rough, variantGaps);
    }

    public Estimate withVariantGaps(double[] gaps) {
        return new Estimate(value, deviations, stepBiases, smoothError, roughError, gaps);
    }

    public Estimate withStepBiasesOf(Estimate other) {
        return new Estimate(value, deviations, other.stepBiases, smoothError, roughError, variantGaps);
    }

    public Estimate times(double factor) {
        return known(0).plus(factor, this);
    }

    public Estimate plus(double constant) {
        return plus(1, known(constant));
    }

    /** This plus a multiple of another estimate from the same plan. */
    public Estimate plus(double factor, Estimate other) {
        double rough = factor * other.roughError;
        return new Estimate(
                value + factor * other.value,
                sum(deviations, factor, other.deviations),
                sum(stepBiases, factor, other.stepBiases),
                smoothError + factor * other.smoothError,
                Math.sqrt(roughError * roughError + rough * rough),
                sum(variantGaps, factor, other.variantGaps));
    }

    private static double[] sum(double[] first, double factor, double[] second) {
        double[] sum = Arrays.copyOf(first, Math.max(first.length, second.length));
        for (int i = 0; i < second.length; i++) {
            sum[i] += factor * second[i];
        }
        return sum;
    }

    private static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return values.length == 0 ? 0 : sum / values.length;
    }

    private static double standardError(double[] values) {
        double mean = mean(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return values.length < 2 ? 0 : Math.sqrt(squares / (values.length - 1) / values.length);
    }
}
