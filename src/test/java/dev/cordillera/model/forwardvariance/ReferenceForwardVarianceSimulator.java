package dev.cordillera.model.forwardvariance;

import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.ReferenceSmile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * An independent reference: Drimus (5.1) to (5.10) as printed, path by path, with small Euler steps for the factors.
 */
record ReferenceForwardVarianceSimulator(ForwardVarianceModel model, DoubleUnaryOperator varianceAt) {

    private static final int SMALL_STEPS = 12;

    /** The log return of M in each period between the resets, of which the first may be in the past. */
    double[] logReturns(double[] resets, SplittableRandom random) {
        return logReturns(resets, random, new double[3]);
    }

    /** The same, leaving X, Y and the stock's Brownian motion B in a state that starts at zero. */
    double[] logReturns(double[] resets, SplittableRandom random, double[] state) {
        List<double[]> jumps = new ArrayList<>();
        if (resets[0] > 0) {
            diffuse(resets[0], state, random);
            arrive(0, resets[0], jumps, random);
        }
        double[] returns = new double[resets.length - 1];
        for (int i = 0; i < returns.length; i++) {
            double from = Math.max(resets[i], 0);
            double years = resets[i + 1] - from;
            double xi = varianceAt.applyAsDouble(from + years / 2) * ratio(from, state, jumps);
            double lambda = model.referenceSmile().jumpIntensity();
            double b = model.referenceSmile().jumpVolatility();
            double a = meanJump(xi, resets[i + 1] - resets[i]);
            double c = Math.sqrt(Math.min(1, xi / (lambda * (a * a + b * b))));
            double diffusion = Math.max(xi - lambda * (a * a + b * b), 0);
            returns[i] = Math.sqrt(diffusion) * diffuse(years, state, random)
                    - (diffusion / 2 + lambda * Math.expm1(c * a + c * c * b * b / 2)) * years;
            for (int n = arrive(from, resets[i + 1], jumps, random); n > 0; n--) {
                returns[i] += c * (a + b * random.nextGaussian());
            }
        }
        return returns;
    }

    private double meanJump(double xi, double years) {
        ReferenceSmile smile = model.referenceSmile();
        double a = smile.jumpMean();
        double b = smile.jumpVolatility();
        double xi0 = smile.volatility() * smile.volatility() + smile.jumpIntensity() * (a * a + b * b);
        double q = Objects.requireNonNull(model.smileBlend());
        double alpha = (3 * b * b + a * a)
                * a
                * smile.jumpIntensity()
                / (xi0 * Math.sqrt(xi0))
                / model.periodYears()
                * (q + (1 - q) * Math.sqrt(xi / xi0));
        double r = alpha * years * xi * Math.sqrt(xi) / smile.jumpIntensity() / (b * b * b);
        double root = Math.cbrt((Math.abs(r) + Math.sqrt(r * r + 4)) / 2);
        return Math.copySign(b * (root - 1 / root), r);
    }

    private double ratio(double t, double[] state, List<double[]> jumps) {
        double omega = model.omega();
        double theta = model.theta();
        double variance = decayed(2 * model.k1(), t)
                + theta * theta * decayed(2 * model.k2(), t)
                + 2 * theta * model.rho12() * decayed(model.k1() + model.k2(), t);
        double m = model.referenceSmile().jumpIntensity() * model.varianceJumpMean();
        double ratio = Math.exp(omega * (state[0] + theta * state[1])
                - omega * omega * variance / 2
                - m * omega * decayed(model.kJump(), t));
        for (double[] jump : jumps) {
            ratio *= 1 + omega * Math.exp(-model.kJump() * (t - jump[0])) * jump[1];
        }
        return ratio;
    }

    private static double decayed(double rate, double t) {
        return (1 - Math.exp(-rate * t)) / rate;
    }

    /** Moves X and Y, decaying each small step's shock from its middle, and returns the change of B. */
    private double diffuse(double years, double[] state, SplittableRandom random) {
        double dt = years / SMALL_STEPS;
        double root = Math.sqrt(dt);
        double own1 = Math.sqrt(1 - model.rhoSpot1() * model.rhoSpot1());
        double shared = (model.rho12() - model.rhoSpot1() * model.rhoSpot2()) / own1;
        double own2 = Math.sqrt(1 - model.rhoSpot2() * model.rhoSpot2() - shared * shared);
        double half1 = Math.exp(-model.k1() * dt / 2);
        double half2 = Math.exp(-model.k2() * dt / 2);
        double total = 0;
        for (int step = 0; step < SMALL_STEPS; step++) {
            double spot = root * random.nextGaussian();
            double first = root * random.nextGaussian();
            double second = root * random.nextGaussian();
            total += spot;
            state[0] = half1 * (half1 * state[0] + model.rhoSpot1() * spot + own1 * first);
            state[1] = half2 * (half2 * state[1] + model.rhoSpot2() * spot + shared * first + own2 * second);
        }
        state[2] += total;
        return total;
    }

    private int arrive(double from, double to, List<double[]> jumps, SplittableRandom random) {
        double lambda = model.referenceSmile().jumpIntensity();
        int before = jumps.size();
        for (double t = from + random.nextExponential() / lambda; t < to; t += random.nextExponential() / lambda) {
            jumps.add(new double[] {t, model.varianceJumpMean() * random.nextExponential()});
        }
        return jumps.size() - before;
    }
}
