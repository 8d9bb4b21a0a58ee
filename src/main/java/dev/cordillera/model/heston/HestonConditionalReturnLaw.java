package dev.cordillera.model.heston;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ConditionalReturnLaw;

/** Heston's return law conditional on the variance at a later date. */
public record HestonConditionalReturnLaw(HestonProcess process) implements ConditionalReturnLaw {
    /** A high variance is this multiple of the mean or v0, whichever is larger, plus some scales of the tail. */
    private static final double HIGH_MEAN_MULTIPLE = 3;

    /** An exponential tail has a probability of 0.25% beyond six scales. */
    private static final double HIGH_TAIL_SCALES = 6;

    @Override
    public CharacteristicFunction givenVariance(double from, double to, double variance) {
        StepFunction theta = process.theta().pieces(from, to).size() > 1
                ? process.theta().seenAfter(from)
                : StepFunction.constant(process.theta().at(from));
        return new HestonTransform(new HestonProcess(variance, process.kappa(), theta, process.sigma(), process.rho()));
    }

    /** The variance's tail is exponential, on the scale {@code sigma^2 (1 - exp(-kappa t)) / (2 kappa)}. */
    @Override
    public TypicalVarianceRange range(double horizonYears) {
        double mean = new HestonMoments(process).expectedVariation(0, horizonYears) / horizonYears;
        double scale = process.sigma() * process.sigma() * ExponentialDecay.integral(process.kappa(), horizonYears) / 2;
        return new TypicalVarianceRange(
                mean, HIGH_MEAN_MULTIPLE * Math.max(mean, process.v0()) + HIGH_TAIL_SCALES * scale);
    }
}
