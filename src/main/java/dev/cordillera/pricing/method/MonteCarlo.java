package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * Simulation. Paths, and steps between observations, double until the tolerance is met.
 *
 * @param paths a fixed number of paths, rounded up to a multiple of 16; default as many as the tolerance needs
 * @param seed chooses the random numbers; from 0 to 2^53 - 1, default 1
 * @param stepsPerYear a fixed least number of steps per year; default as many as the tolerance needs. The answer leaves
 *     it out when the model's steps are exact
 * @param scheme default ACCURATE; EULER is a named approximation, whose bias errorEstimate leaves out
 * @param sampling default SOBOL
 * @param conditioning default NONE; the others go with SOBOL or PSEUDO_RANDOM sampling
 * @param controlVariates whether to subtract quantities of known mean; default true
 * @param particles under LOCAL_STOCHASTIC, a fixed number of particles to calibrate the leverage, rounded up to 16,384, 65,536 or 131,072;
 *     default as many as the tolerance needs
 */
@JsonTypeName("MONTE_CARLO")
public record MonteCarlo(
        @Nullable Double tolerance,
        @Nullable Integer paths,
        @Nullable Long seed,
        @Nullable Integer stepsPerYear,
        @Nullable Scheme scheme,
        @Nullable Sampling sampling,
        @Nullable Conditioning conditioning,
        @Nullable Boolean controlVariates,
        @Nullable Integer particles)
        implements MethodSpec {
    public static final int MIN_PATHS = 256;
    public static final int MAX_PATHS = 1 << 28;
    public static final int MAX_STEPS_PER_YEAR = 1 << 24;

    public MonteCarlo {
        MethodSpec.checkTolerance(tolerance);
        Require.between(paths, MIN_PATHS, MAX_PATHS, "paths");
        Require.seed(seed, "seed");
        Require.between(particles, 1, PathPreparation.MAX_PARTICLES, "particles");
        Require.between(stepsPerYear, 1, MAX_STEPS_PER_YEAR, "stepsPerYear");
    }

    public static MonteCarlo toTolerance(@Nullable Double tolerance) {
        return new MonteCarlo(tolerance, null, null, null, null, null, null, null, null);
    }
}
