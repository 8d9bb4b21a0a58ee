package dev.cordillera.pricing.laplace;

/**
 * Finds where a law of variance really begins. An inversion resolves detail in proportion to the distance from its
 * origin to the strike, and is blind to whatever happens at the origin itself. Moving the origin up to the edge
 * therefore lets a few dozen terms handle a law that is nearly certain, or that starts with an atom.
 *
 * <p>By Chernoff's bound, U is below {@code (-30 - ln E exp(-t U)) / t} with a probability under {@code exp(-30)}, for
 * any t. The bound has one peak in t, and no later t can give more than {@code -ln E exp(-t U) / t}.
 */
final class LowerEdge {
    private static final double LOG_ODDS = 30;
    private static final double GROWTH = 4;
    /** The last of these places the edge to 1.5e-11 of the mean, beyond which rounding decides. */
    private static final int PROBES = 18;
    /** Euler's averaging removes a feature this near the origin, as a share of the way to the strike. */
    private static final double NEAR_ENOUGH = 0.1;

    private final VarianceLaw law;
    private final double[] logs = new double[PROBES];
    private int known;

    /**
     * An edge.
     *
     * @param level V is below it with negligible probability
     * @param decayLength further down, that probability falls by a factor of e over each such length
     */
    record Edge(double level, double decayLength) {}

    LowerEdge(VarianceLaw law) {
        this.law = law;
    }

    /** An edge that is sharp enough for this strike. It does not depend on which strikes were asked about before. */
    Edge below(double strike) {
        Edge edge = new Edge(law.least(), 0);
        double t = LOG_ODDS / (law.mean() - law.least());
        double last = Double.NEGATIVE_INFINITY;
        for (int probe = 0; probe < PROBES && t < 1e40 && edge.level() < strike; probe++) {
            t *= GROWTH;
            double ceiling = law.least() - logAt(probe, t) / t;
            double level = ceiling - LOG_ODDS / t;
            if (!(level > last && level < law.mean())) {
                break;
            }
            last = level;
            edge = level > law.least() ? new Edge(level, 1 / t) : edge;
            if (ceiling - edge.level() < NEAR_ENOUGH * (strike - edge.level())) {
                break;
            }
        }
        return edge;
    }

    private synchronized double logAt(int probe, double t) {
        if (probe == known) {
            logs[probe] = law.logLaplaceAt(t)[0];
            known++;
        }
        return logs[probe];
    }
}
