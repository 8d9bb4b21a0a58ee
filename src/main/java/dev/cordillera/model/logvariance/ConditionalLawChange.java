package dev.cordillera.model.logvariance;

import dev.cordillera.paths.Shocks;
import org.jspecify.annotations.Nullable;

/** How far a small bump of the process moves the laws of some {@link ConditionalLognormalPaths}. Not thread-safe. */
public interface ConditionalLawChange {
    void reset();

    /** Takes a step, before the unbumped paths take it. */
    void advance(int step, Shocks shocks);

    /**
     * Each path's bumped law less its unbumped one, after the latest step; null if the bump has not yet had any effect.
     * It is valid until the next step.
     */
    @Nullable
    ConditionalLognormalLaw from(ConditionalLognormalLaw unbumped);
}
