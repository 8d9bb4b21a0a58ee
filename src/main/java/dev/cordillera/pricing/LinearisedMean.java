package dev.cordillera.pricing;

import org.jspecify.annotations.Nullable;

/** The mean of a simulated payoff, to first order in every number that its model and its payoff read. Threads share it. */
public interface LinearisedMean {
    /** The steps of a path times its assets. Each takes up to 3 KB in each run, and the replays of the tape grow with their square. */
    int MOST_ASSET_STEPS = 20_000;

    /**
     * The change of the mean under a small bump.
     *
     * @param paths gives the bumped model
     * @param payoff gives the bumped payoff; null if the bump leaves the contract's own terms as they are
     * @throws NoAdjoint if the bump changes more than numbers
     */
    MeanChange change(PricingProblem paths, @Nullable PricingProblem payoff);

    /** Whether the payoff has jumps, which were smoothed. */
    boolean smoothed();

    /** Whether the payoff has kinks, across which a path's slope jumps. */
    boolean kinked();

    /** What the particles of a leverage function add to the error, per unit of sampling error. */
    double particleNoise();

    /**
     * A change.
     *
     * @param smoothingBias what the smoothing of jumps adds to it, with the noise of that measurement
     */
    record MeanChange(Estimate mean, Estimate smoothingBias) {}
}
