package dev.cordillera.pricing.laplace;

/**
 * Finds a level below which realised variance has negligible probability, to serve as the origin of an inversion. An
 * inversion's resolution is proportional to the distance from its origin to the strike, and a singularity at the origin
 * itself does no harm. With the origin at this cutoff, a few dozen terms suffice for a distribution that is very
 * narrow, or that starts with an atom.
 *
 * <p>Let U be the variance above its minimum. By Chernoff's bound, U is below {@code (-30 - ln E exp(-t U)) / t} with a
 * probability under {@code exp(-30)}, for any t. That level has one maximum in t, and no larger t can give more than
 * {@code -ln E exp(-t U) / t}.
 */
final class ChernoffCutoffSearch {
    /** The probability below the cutoff is under exp(-this). */
    private static final double TAIL_EXPONENT = 30;

    /** The ratio of successive values of t. */
    private static final double PROBE_GROWTH = 4;
    /** The last probe places the cutoff to 1.5e-11 of the mean, beyond which rounding dominates. */
    private static final int MAX_PROBES = 18;
    /**
     * The search stops once the cutoff cannot rise by this fraction of its distance to the strike. Euler summation
     * averages out a feature that near the origin.
     */
    private static final double CUTOFF_TOLERANCE = 0.1;

    /** The search stops at this t, which is huge or infinite when no variance is still to come. */
    private static final double MAX_EXPONENT = 1e40;

    private final RealizedVarianceDistribution distribution;
    private final double[] logLaplaceCache = new double[MAX_PROBES];
    private int probesCached;

    /**
     * A lower cutoff of V.
     *
     * @param level V is below it with negligible probability
     * @param decayLength further down, that probability falls by a factor of e over each such length
     */
    record LowerTailCutoff(double level, double decayLength) {}

    ChernoffCutoffSearch(RealizedVarianceDistribution distribution) {
        this.distribution = distribution;
    }

    /** A cutoff that is tight enough for this strike. It does not depend on which strikes were asked about before. */
    LowerTailCutoff cutoffFor(double strike) {
        LowerTailCutoff cutoff = new LowerTailCutoff(distribution.minimum(), 0);
        double t = TAIL_EXPONENT / (distribution.mean() - distribution.minimum());
        double previousLevel = Double.NEGATIVE_INFINITY;
        for (int probe = 0; probe < MAX_PROBES && t < MAX_EXPONENT && cutoff.level() < strike; probe++) {
            t *= PROBE_GROWTH;
            double ceiling = distribution.minimum() - logAt(probe, t) / t;
            double level = ceiling - TAIL_EXPONENT / t;
            if (!(level > previousLevel && level < distribution.mean())) {
                break;
            }
            previousLevel = level;
            cutoff = level > distribution.minimum() ? new LowerTailCutoff(level, 1 / t) : cutoff;
            if (ceiling - cutoff.level() < CUTOFF_TOLERANCE * (strike - cutoff.level())) {
                break;
            }
        }
        return cutoff;
    }

    private synchronized double logAt(int probe, double t) {
        if (probe == probesCached) {
            logLaplaceCache[probe] = distribution.logLaplaceAt(t)[0];
            probesCached++;
        }
        return logLaplaceCache[probe];
    }
}
