package dev.cordillera.risk;

/** How a Greek is estimated. One that would be biased, or have infinite variance, is refused. */
public enum GreekEstimator {
    /** On a simulation, adjoints or else PATHWISE where they are valid, both reported as PATHWISE; otherwise FINITE_DIFFERENCE. */
    AUTO,
    /** Differences of prices on the frozen plan. */
    FINITE_DIFFERENCE,
    /** The mean of each simulated path's own derivative. */
    PATHWISE,
    /** The mean of the payoff times the derivative of the log density; for Variance Gamma. */
    LIKELIHOOD_RATIO,
    /** The same, with the density inverted from its transform, after Glasserman and Liu. */
    TRANSFORM_LIKELIHOOD_RATIO,
    /** Every first derivative from one reverse pass over the paths, with the payoff's jumps smoothed. An answer names it only if the request did. */
    ADJOINT;

    /** Whether it tries adjoints. */
    boolean runsBackwards() {
        return this == AUTO || this == ADJOINT;
    }

    /** Whether it weights the price's own paths, and so moves none. */
    boolean isLikelihoodRatio() {
        return this == LIKELIHOOD_RATIO || this == TRANSFORM_LIKELIHOOD_RATIO;
    }

    /** Whether it works only on simulated paths. */
    public boolean needsPaths() {
        return this != AUTO && this != FINITE_DIFFERENCE;
    }
}
