package dev.cordillera.model.dynamics;

import dev.cordillera.math.Execution;

/**
 * How a model that is fitted to a surface is made ready to simulate. A price freezes it, so that its bumps use the same particles.
 *
 * @param horizon the model time up to which the surface and the leverage are needed; one of a few, so that a book shares them
 * @param level how many particles and steps calibrate a leverage function, from 0 to {@link #TOP_LEVEL}
 * @param holdsLeverage whether adjoints hold each path's variance over its mean given the price, in place of calibrating the leverage again
 */
public record PathPreparation(
        double horizon, int level, PathVariant variant, boolean holdsLeverage, Execution execution) {
    public static final int TOP_LEVEL = 2;
    public static final int MAX_PARTICLES = 131_072;
    private static final int[] PARTICLES = {16_384, 65_536, MAX_PARTICLES};

    /** Horizons are this times a power of two. It is a little over a quarter, so that a tenor of whole years fits whatever its dates. */
    private static final double SHORTEST_HORIZON = 17.0 / 64;

    public static PathPreparation upTo(double time, Execution execution) {
        return new PathPreparation(SHORTEST_HORIZON, 0, PathVariant.FITTED, false, execution).reaching(time);
    }

    /** The same, with a later horizon if a time lies beyond this one. */
    public PathPreparation reaching(double time) {
        return time <= horizon
                ? this
                : new PathPreparation(2 * horizon, level, variant, holdsLeverage, execution).reaching(time);
    }

    public PathPreparation as(PathVariant other) {
        return new PathPreparation(horizon, level, other, holdsLeverage, execution);
    }

    public PathPreparation holdingLeverage(boolean held) {
        return new PathPreparation(horizon, level, variant, held, execution);
    }

    public PathPreparation nextLevel() {
        return new PathPreparation(horizon, level + 1, variant, holdsLeverage, execution);
    }

    public int particles() {
        return PARTICLES[level];
    }

    /** The same at the first level that has so many particles. */
    public PathPreparation withParticles(int least) {
        return particles() >= least ? this : nextLevel().withParticles(least);
    }
}
