package dev.cordillera.model.forwardvariance;

import dev.cordillera.math.ExponentialDecay;
import org.apache.commons.math3.util.FastMath;

/**
 * Drimus (5.1): the forward variance that is fixed at T moves as {@code d xi / xi = omega (exp(-k1 (T - t)) dW1 + theta
 * exp(-k2 (T - t)) dW2 + exp(-kJump (T - t)) (dZ - intensity jumpMean dt))}, where Z has exponential jumps.
 */
public record ForwardVarianceFactors(
        double omega,
        double k1,
        double k2,
        double kJump,
        double theta,
        double rho12,
        double intensity,
        double jumpMean,
        double rhoSpot1,
        double rhoSpot2) {

    /** A remaining variance below this share of the whole is rounding: the correlations are singular. */
    private static final double SINGULAR_TOLERANCE = 1e-13;

    boolean jumps() {
        return omega * intensity * jumpMean > 0;
    }

    /**
     * The constant of (5.3), which makes a forward variance a martingale.
     *
     * @param lead from {@code years} until the variance is fixed
     */
    double logDrift(double years, double lead) {
        return -gaussianVariance(years, lead) / 2
                - omega * intensity * jumpMean * FastMath.exp(-kJump * lead) * ExponentialDecay.integral(kJump, years);
    }

    /** {@code ln E (xi_T / xi_0)^2} for the variance that is fixed at T. */
    double logSecondMoment(double years) {
        return logSecondMoment(years, 0);
    }

    /** The same for a variance that is fixed {@code lead} years after T. */
    double logSecondMoment(double years, double lead) {
        double jump = omega * jumpMean * FastMath.exp(-kJump * lead);
        return gaussianVariance(years, lead)
                + 2 * intensity * jump * jump * ExponentialDecay.integral(2 * kJump, years);
    }

    /** The same factors without their correlation with the stock, for a simulation that leaves the stock out. */
    ForwardVarianceFactors apartFromSpot() {
        return new ForwardVarianceFactors(omega, k1, k2, kJump, theta, rho12, intensity, jumpMean, 0, 0);
    }

    double firstWeight(double lead) {
        return omega * FastMath.exp(-k1 * lead);
    }

    double secondWeight(double lead) {
        return omega * theta * FastMath.exp(-k2 * lead);
    }

    private double gaussianVariance(double years, double lead) {
        double first = firstWeight(lead);
        double second = secondWeight(lead);
        return first * first * ExponentialDecay.integral(2 * k1, years)
                + second * second * ExponentialDecay.integral(2 * k2, years)
                + 2 * first * second * rho12 * ExponentialDecay.integral(k1 + k2, years);
    }

    /** The exact step of the factors X and Y: their decays, and Cholesky loadings on the spot's normal and two more. */
    record TwoFactorStep(
            double xDecay, double xOnSpot, double xOwn, double yDecay, double yOnSpot, double yOnX, double yOwn) {}

    TwoFactorStep step(double length) {
        double root = Math.sqrt(length);
        double xOnSpot = rhoSpot1 * ExponentialDecay.integral(k1, length) / root;
        double yOnSpot = rhoSpot2 * ExponentialDecay.integral(k2, length) / root;
        double xVariance = ExponentialDecay.integral(2 * k1, length);
        double xResidualVariance = xVariance - xOnSpot * xOnSpot;
        double xOwn = xResidualVariance > SINGULAR_TOLERANCE * xVariance ? Math.sqrt(xResidualVariance) : 0;
        double yOnX = xOwn > 0 ? (rho12 * ExponentialDecay.integral(k1 + k2, length) - xOnSpot * yOnSpot) / xOwn : 0;
        double yResidualVariance = ExponentialDecay.integral(2 * k2, length) - yOnSpot * yOnSpot - yOnX * yOnX;
        return new TwoFactorStep(
                FastMath.exp(-k1 * length),
                xOnSpot,
                xOwn,
                FastMath.exp(-k2 * length),
                yOnSpot,
                yOnX,
                Math.sqrt(Math.max(yResidualVariance, 0)));
    }
}
