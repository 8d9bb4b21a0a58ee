package dev.cordillera.model.heston;

import dev.cordillera.model.dynamics.PriceMoments;
import org.apache.commons.math3.util.FastMath;

/**
 * Heston's moments, and their explosion (Andersen and Piterbarg). The logarithm of the moment of order p is {@code A + B
 * v0}. Going back in time, {@code B' = q - k B + sigma^2 B^2 / 2} and {@code A' = kappa theta B}. Within the period {@code
 * q = p (p - 1) / 2} and {@code k = kappa - rho sigma p}; before it starts, p counts as 0.
 */
record HestonPriceMoments(HestonProcess process) implements PriceMoments {
    /** B is exact at each node, and A is its trapezoid sum. */
    private static final int STEPS = 16;

    private record AffineExponent(double constant, double loading) {
        static final AffineExponent EXPLODED = new AffineExponent(Double.POSITIVE_INFINITY, 0);
    }

    @Override
    public double logMoment(double from, double to, double power) {
        AffineExponent atStart = rolledBack(new AffineExponent(0, 0), from, to, power);
        AffineExponent now = from > 0 ? rolledBack(atStart, 0, from, 0) : atStart;
        return now.constant() + now.loading() * process.v0();
    }

    private AffineExponent rolledBack(AffineExponent atEnd, double from, double to, double power) {
        double sigmaSquared = process.sigma() * process.sigma();
        double source = power * (power - 1) / 2;
        double speed = process.kappa() - process.rho() * process.sigma() * power;
        double step = (to - from) / STEPS;
        double discriminant = speed * speed - 2 * sigmaSquared * source;
        double angle = Math.sqrt(Math.abs(discriminant)) * step / 2;
        if (discriminant < 0 && angle >= Math.PI / 2) {
            return AffineExponent.EXPLODED;
        }
        double tangentRatio = angle == 0 ? 1 : (discriminant < 0 ? FastMath.tan(angle) : FastMath.tanh(angle)) / angle;
        double effectiveHalfStep = tangentRatio * step / 2;
        double constant = atEnd.constant();
        double loading = atEnd.loading();
        for (int i = STEPS; i > 0; i--) {
            double divisor = 1 + effectiveHalfStep * (speed - sigmaSquared * loading);
            if (!(divisor > 0)) {
                return AffineExponent.EXPLODED;
            }
            double earlier = (loading + effectiveHalfStep * (2 * source - speed * loading)) / divisor;
            double theta = process.theta().average(from + (i - 1) * step, from + i * step);
            constant += process.kappa() * theta * step * (loading + earlier) / 2;
            loading = earlier;
        }
        return new AffineExponent(constant, loading);
    }
}
