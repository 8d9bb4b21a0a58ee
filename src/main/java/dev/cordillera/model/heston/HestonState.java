package dev.cordillera.model.heston;

import dev.cordillera.math.Decay;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.VarianceState;

/** Heston started again from a later variance. */
public record HestonState(HestonProcess process) implements VarianceState {
    @Override
    public CharacteristicFunction given(double from, double to, double variance) {
        StepFunction theta = process.theta().pieces(from, to).size() > 1
                ? process.theta().seenAfter(from)
                : StepFunction.constant(process.theta().at(from));
        return new HestonTransform(new HestonProcess(variance, process.kappa(), theta, process.sigma(), process.rho()));
    }

    /** The variance's tail is exponential, on the scale {@code sigma^2 (1 - exp(-kappa t)) / (2 kappa)}. */
    @Override
    public Range range(double horizonYears) {
        double mean = new HestonMoments(process).expectedVariation(0, horizonYears) / horizonYears;
        double scale = process.sigma() * process.sigma() * Decay.integral(process.kappa(), horizonYears) / 2;
        return new Range(mean, 3 * Math.max(mean, process.v0()) + 6 * scale);
    }
}
