package dev.cordillera.model.dynamics;

/**
 * The moments for a mixing-formula expansion, in models that are lognormal given the path of their variance. A return
 * of M is then that of a lognormal asset with forward xi, of mean 1, and total variance U: the part of the integrated
 * variance whose noise is independent of that path.
 */
public interface MixingMoments extends Capability {
    /**
     * The moments over one period, seen from now. Those that do not exist are not finite.
     *
     * @param order the highest degree wanted, at most 3
     */
    CentralMixingMoments moments(double from, double to, int order);

    /**
     * The moments of xi and U.
     *
     * @param variance the mean of U
     * @param central {@code E (xi - 1)^i (U - E U)^j} at [i][j], for i + j up to the order
     */
    record CentralMixingMoments(double variance, double[][] central) {}
}
