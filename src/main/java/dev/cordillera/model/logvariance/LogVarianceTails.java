package dev.cordillera.model.logvariance;

import dev.cordillera.math.Decay;
import dev.cordillera.paths.Tails;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * With beta 1, the price is a martingale only if rho is not positive (Sin), and has a finite variance only if rho is
 * below {@code -sqrt(1/2)} (Jourdain). With beta below 1 it can reach zero. All three happen at once, however short the
 * horizon, but mostly on paths too rare to matter, so each is judged by how many deviations away those paths lie.
 */
record LogVarianceTails(LogVarianceProcess process) implements Tails {

    /** One path in 100,000 lies further out. */
    private static final double SAMPLED = 4.3;

    /** One path in a billion lies further out. */
    private static final double NEGLIGIBLE = 6;

    /** Given an integrated variance above this, the price's own mean is beyond the reach of a sample. */
    private static final double MOST_INTEGRAL = 9;

    /** A lognormal variable with a wider logarithm than this has over 4% of its mean beyond {@link #SAMPLED}. */
    private static final double MOST_LOG_DEVIATION = 2.5;

    private static final int STEPS = 64;

    @Override
    public Optional<Heavy> ofRatio(double from, double to) {
        if (from > 0 && ruin(from).isPresent()) {
            return Optional.of(new Heavy(
                    true,
                    "with beta below 1 the price can come near zero, and a return from there has infinite variance"));
        }
        if (process.beta() == 1 && process.rho() > 0 && runsAway(from, to, NEGLIGIBLE)) {
            return Optional.of(
                    new Heavy(
                            false,
                            "with rho above 0 the price is not a martingale, and over this period it can lose part of its mean"));
        }
        if (!(integratedVariance(from, to, 0) <= MOST_LOG_VARIANCE)) {
            return Optional.of(Heavy.WIDE_PRICE);
        }
        return process.rho() >= -Math.sqrt(0.5) && runsAway(from, to, SAMPLED)
                ? Optional.of(new Heavy(
                        true,
                        "with rho above -0.707 the price's variance is infinite, or too large to measure, so a"
                                + " simulation's error cannot be estimated"))
                : Optional.empty();
    }

    @Override
    public Optional<Heavy> ofVariance(double to, double power) {
        return power * process.sigma() * Math.sqrt(process.factorVariance(to)) > MOST_LOG_DEVIATION
                ? Optional.of(new Heavy(
                        process.beta() == 1,
                        "the volatility of variance is so high that paths too rare to sample hold much of the mean"))
                : Optional.empty();
    }

    /** By Hagan's distance from the spot to zero. */
    @Override
    public Optional<String> ruin(double to) {
        double volatility = Math.sqrt(process.mean().at(0));
        if (process.beta() == 1 || volatility == 0) {
            return Optional.empty();
        }
        double distance = 1 / ((1 - process.beta()) * volatility);
        double z = process.sigma() / 2 * distance;
        double rho = Math.min(process.rho(), 0.999);
        if (z > 1e-6) {
            distance *= FastMath.log((Math.sqrt(1 - 2 * rho * z + z * z) + z - rho) / (1 - rho)) / z;
        }
        return distance < NEGLIGIBLE * Math.sqrt(to)
                ? Optional.of("with beta below 1 the price can reach zero, so expected variance is infinite")
                : Optional.empty();
    }

    private boolean runsAway(double from, double to, double deviations) {
        return process.sigma() > 0 && !(integratedVariance(from, to, deviations) <= MOST_INTEGRAL);
    }

    /**
     * Follows the factor's likeliest path to a given number of deviations of its integral over the period, and stops once
     * the variance has run away. Paths are weighted by the price, which within the period adds the drift {@code rho sqrt(v)}.
     */
    private double integratedVariance(double from, double to, double deviations) {
        double kappa = process.kappa();
        double sigma = process.sigma();
        double step = (to - from) / STEPS;
        double carried = Decay.integral(kappa, to - from);
        double[] loadings = new double[STEPS];
        double squares = carried * carried * process.factorVariance(from);
        for (int i = 0; i < STEPS; i++) {
            loadings[i] = Decay.integral(kappa, (STEPS - i - 0.5) * step);
            squares += loadings[i] * loadings[i] * step;
        }
        double push = deviations / Math.sqrt(squares);
        double factor = push * carried * process.factorVariance(from);
        double decay = FastMath.exp(-kappa * step);
        double reach = Decay.integral(kappa, step);
        double integral = 0;
        for (int i = 0; i < STEPS && integral <= MOST_INTEGRAL; i++) {
            double time = from + (i + 0.5) * step;
            double variance = process.mean().at(time)
                    * FastMath.exp(sigma * factor - sigma * sigma * process.factorVariance(time) / 2);
            integral += variance * step;
            factor = decay * factor + reach * (push * loadings[i] + process.rho() * Math.sqrt(variance));
        }
        return integral;
    }
}
