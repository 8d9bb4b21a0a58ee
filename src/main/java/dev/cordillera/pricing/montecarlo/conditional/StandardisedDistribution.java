package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.math.Normal;

/**
 * The distribution of a variate Q with mean 0 and variance 1, written as an increasing function of a standard normal.
 * Threads share it.
 */
interface StandardisedDistribution {
    StandardisedDistribution NORMAL = new StandardisedDistribution() {
        @Override
        public double at(double normal) {
            return normal;
        }

        @Override
        public double normalAt(double q) {
            return q;
        }

        @Override
        public double shortfall(double q) {
            return Normal.density(q) + q * Normal.cdf(q);
        }
    };

    double at(double normal);

    /** The inverse of {@link #at}; it may be infinite outside the bulk of the law. */
    double normalAt(double q);

    /** {@code E max(q - Q, 0)}. */
    double shortfall(double q);
}
