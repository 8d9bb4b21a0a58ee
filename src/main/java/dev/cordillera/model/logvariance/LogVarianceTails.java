package dev.cordillera.model.logvariance;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.paths.TailDiagnostics;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * With beta 1, the price is a martingale only if rho is not positive (Sin), and has a finite variance only if rho is
 * below {@code -sqrt(1/2)} (Jourdain). With beta below 1 it can reach zero. Each failure occurs at any horizon, however
 * short, but mostly on paths too rare to matter, so each is judged by how many standard deviations away those paths
 * lie.
 */
record LogVarianceTails(LogVarianceProcess process) implements TailDiagnostics {

    /** One path in 100,000 lies further out. */
    private static final double SAMPLED_DEVIATIONS = 4.3;

    /** One path in a billion lies further out. */
    private static final double NEGLIGIBLE_DEVIATIONS = 6;

    /** Given an integrated variance above this, the price's own mean is beyond the reach of a sample. */
    private static final double MAX_INTEGRATED_VARIANCE = 9;

    /**
     * A lognormal variable whose logarithm has a larger standard deviation than this has over 4% of its mean beyond
     * {@link #SAMPLED_DEVIATIONS}.
     */
    private static final double MAX_LOG_DEVIATION = 2.5;

    private static final int PATH_STEPS = 64;

    /** Hagan's distance divides by 1 - rho. */
    private static final double MAX_RHO = 0.999;

    /** Below this, Hagan's {@code x(z) / z} is taken as its limit, 1. */
    private static final double SMALL_Z = 1e-6;

    @Override
    public Optional<HeavyTail> ofPower(double from, double to, double power) {
        if (power < 0 && ruin(to).isPresent()) {
            return Optional.of(new HeavyTail(false, "with beta below 1 the price can come near zero"));
        }
        if (from > 0 && ruin(from).isPresent()) {
            return Optional.of(new HeavyTail(
                    true,
                    "with beta below 1 the price can come near zero, and a return from there has infinite variance"));
        }
        if (process.beta() == 1 && process.rho() > 0 && varianceExplodes(from, to, NEGLIGIBLE_DEVIATIONS, 1)) {
            return Optional.of(
                    new HeavyTail(
                            false,
                            "with rho above 0 the price is not a martingale, and over this period it can lose part of its mean"));
        }
        if (!(power * power * integratedVariance(from, to, 0) <= MOST_LOG_VARIANCE)) {
            return Optional.of(HeavyTail.WIDE_PRICE);
        }
        if (power > 1 || power < 0) {
            return varianceExplodes(from, to, SAMPLED_DEVIATIONS, power)
                    ? Optional.of(HeavyTail.WIDE_PRICE)
                    : Optional.empty();
        }
        return process.rho() >= -Math.sqrt(0.5) && varianceExplodes(from, to, SAMPLED_DEVIATIONS, power)
                ? Optional.of(new HeavyTail(
                        true,
                        "with rho above -0.707 the price's variance is infinite, or too large to measure, so a"
                                + " simulation's error cannot be estimated"))
                : Optional.empty();
    }

    @Override
    public Optional<HeavyTail> ofVariance(double to, double power) {
        return power * process.sigma() * Math.sqrt(process.factorVariance(to)) > MAX_LOG_DEVIATION
                ? Optional.of(new HeavyTail(
                        process.beta() == 1,
                        "the volatility of variance is so high that paths too rare to sample hold much of the mean"))
                : Optional.empty();
    }

    /** Whether zero is within reach, by Hagan's distance from the spot to zero in standard deviations. */
    @Override
    public Optional<String> ruin(double to) {
        double volatility = Math.sqrt(process.mean().at(0));
        if (process.beta() == 1 || volatility == 0) {
            return Optional.empty();
        }
        double distance = 1 / ((1 - process.beta()) * volatility);
        double z = process.sigma() / 2 * distance;
        double rho = Math.min(process.rho(), MAX_RHO);
        if (z > SMALL_Z) {
            distance *= FastMath.log((Math.sqrt(1 - 2 * rho * z + z * z) + z - rho) / (1 - rho)) / z;
        }
        return distance < NEGLIGIBLE_DEVIATIONS * Math.sqrt(to)
                ? Optional.of("with beta below 1 the price can reach zero, so expected variance is infinite")
                : Optional.empty();
    }

    private boolean varianceExplodes(double from, double to, double deviations, double power) {
        return process.sigma() > 0
                && !(Math.max(power * power, 1) * integratedVariance(from, to, deviations) <= MAX_INTEGRATED_VARIANCE);
    }

    /**
     * Integrated variance along the factor's most likely path, given that the factor's integral over the period is so
     * many standard deviations high. It stops once past the limit. The measure is the share measure, which within the
     * period adds the drift {@code rho sqrt(v)}.
     */
    private double integratedVariance(double from, double to, double deviations) {
        double kappa = process.kappa();
        double sigma = process.sigma();
        double step = (to - from) / PATH_STEPS;
        double carried = ExponentialDecay.integral(kappa, to - from);
        double[] loadings = new double[PATH_STEPS];
        double squares = carried * carried * process.factorVariance(from);
        for (int i = 0; i < PATH_STEPS; i++) {
            loadings[i] = ExponentialDecay.integral(kappa, (PATH_STEPS - i - 0.5) * step);
            squares += loadings[i] * loadings[i] * step;
        }
        double multiplier = deviations / Math.sqrt(squares);
        double factor = multiplier * carried * process.factorVariance(from);
        double decay = FastMath.exp(-kappa * step);
        double stepWeight = ExponentialDecay.integral(kappa, step);
        double integral = 0;
        for (int i = 0; i < PATH_STEPS && integral <= MAX_INTEGRATED_VARIANCE; i++) {
            double time = from + (i + 0.5) * step;
            double variance = process.mean().at(time)
                    * FastMath.exp(sigma * factor - sigma * sigma * process.factorVariance(time) / 2);
            integral += variance * step;
            factor = decay * factor + stepWeight * (multiplier * loadings[i] + process.rho() * Math.sqrt(variance));
        }
        return integral;
    }
}
