package dev.cordillera.model.logvariance;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.paths.TailDiagnostics;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * With beta 1, the price is a martingale only if rho is not positive (Sin), and has a finite variance only if rho is
 * below {@code -sqrt(1/2)} (Jourdain). With beta below 1 it can reach zero. Each failure occurs at any horizon, however
 * short, but mostly on paths too rare to matter, so each is judged by how many standard deviations away those paths
 * lie. With two factors, rho is the spot's correlation with the variance that they make together.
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
        double rho = spotCorrelation(to - from);
        if (process.beta() == 1 && rho > 0 && varianceExplodes(from, to, NEGLIGIBLE_DEVIATIONS, 1)) {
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
        return rho >= -Math.sqrt(0.5) && varianceExplodes(from, to, SAMPLED_DEVIATIONS, power)
                ? Optional.of(new HeavyTail(
                        true,
                        "with rho above -0.707 the price's variance is infinite, or too large to measure, so a"
                                + " simulation's error cannot be estimated"))
                : Optional.empty();
    }

    @Override
    public Optional<HeavyTail> ofVariance(double to, double power) {
        return power * Math.sqrt(process.logVariance(to)) > MAX_LOG_DEVIATION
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
        double rho = Math.min(spotCorrelation(to), MAX_RHO);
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

    /** The greater of the spot's correlations with instantaneous variance and with the variance swap over a period. */
    private double spotCorrelation(double years) {
        return Math.max(
                spotCorrelation(loadings(factor -> 1)),
                spotCorrelation(loadings(factor -> ExponentialDecay.integral(factor.kappa(), years))));
    }

    private double spotCorrelation(double[] loadings) {
        double covariance = 0;
        for (int i = 0; i < loadings.length; i++) {
            covariance += loadings[i] * process.factor(i).rho();
        }
        double variance = process.varianceOfSum(loadings);
        return variance > 0 ? covariance / Math.sqrt(variance) : 0;
    }

    /** Each factor's sigma, times a weight. */
    private double[] loadings(ToDoubleFunction<LogVarianceFactor> weight) {
        return process.factors().stream()
                .mapToDouble(factor -> factor.sigma() * weight.applyAsDouble(factor))
                .toArray();
    }

    /**
     * Integrated variance along the factors' most likely path, given that the integral of ln v over the period is so
     * many standard deviations high. It stops once past the limit. The measure is the share measure, which within the
     * period adds the drift {@code rho sqrt(v)} to each factor.
     */
    private double integratedVariance(double from, double to, double deviations) {
        int count = process.factorCount();
        double step = (to - from) / PATH_STEPS;
        double[] carried = loadings(factor -> ExponentialDecay.integral(factor.kappa(), to - from));
        double[] state = new double[count];
        double squares = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                state[i] += process.factorCovariance(i, j, from) * carried[j];
            }
            squares += carried[i] * state[i];
        }
        double[][] loadings = new double[PATH_STEPS][];
        for (int n = 0; n < PATH_STEPS; n++) {
            double remaining = (PATH_STEPS - n - 0.5) * step;
            loadings[n] = loadings(factor -> ExponentialDecay.integral(factor.kappa(), remaining));
            squares += process.varianceOfSum(loadings[n]) * step;
        }
        double multiplier = squares > 0 ? deviations / Math.sqrt(squares) : 0;
        Arrays.setAll(state, i -> multiplier * state[i]);
        double integral = 0;
        for (int n = 0; n < PATH_STEPS && integral <= MAX_INTEGRATED_VARIANCE; n++) {
            double time = from + (n + 0.5) * step;
            double log = -process.logVariance(time) / 2;
            for (int i = 0; i < count; i++) {
                log += process.factor(i).sigma() * state[i];
            }
            double variance = process.mean().at(time) * FastMath.exp(log);
            integral += variance * step;
            for (int i = 0; i < count; i++) {
                LogVarianceFactor factor = process.factor(i);
                double drift = factor.rho() * Math.sqrt(variance);
                for (int j = 0; j < count; j++) {
                    drift += multiplier * process.correlation(i, j) * loadings[n][j];
                }
                state[i] = FastMath.exp(-factor.kappa() * step) * state[i]
                        + ExponentialDecay.integral(factor.kappa(), step) * drift;
            }
        }
        return integral;
    }
}
