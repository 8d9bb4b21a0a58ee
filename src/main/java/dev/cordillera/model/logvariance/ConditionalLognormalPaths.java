package dev.cordillera.model.logvariance;

import dev.cordillera.paths.Shocks;

/**
 * Conditional Monte Carlo on a block of paths. Each ends in a lognormal law for M rather than a value, so an option's
 * price is a mean of Black prices. Not thread-safe.
 */
public interface ConditionalLognormalPaths {
    static ConditionalLognormalPaths of(LogVarianceProcess process, LogVarianceStep[] steps) {
        return process.beta() < 1 ? new LastStepMixing(steps, process.beta()) : new RomanoTouziMixing(steps);
    }

    void reset();

    /** Takes a step. The spot's own normals are read only when beta is below 1. */
    void advance(int step, Shocks shocks);

    /** Writes each path's law of M after the latest step. */
    void law(ConditionalLognormalLaw law);

    /** Follows these paths under a bumped process, given its steps on the same grid. */
    default ConditionalLawChange changeUnder(LogVarianceProcess bumped, LogVarianceStep[] bumpedSteps) {
        return new ResimulatedLawChange(of(bumped, bumpedSteps));
    }
}
