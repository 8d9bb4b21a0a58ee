package dev.cordillera.market.smile;

/**
 * Total variance beyond the last quote on one side, joined to the smile in value and slope. A rising wing is a straight
 * line, the steepest growth that Lee's moment formula allows. A falling one levels off at half its first value.
 *
 * @param variance the total variance at the join
 * @param slope its derivative, outwards
 */
record SmileWing(double variance, double slope) {
    /** Lee's bound is 2, at which the log contract is worth infinity. This keeps its strip well inside {@link Smile#FAR}. */
    static final double STEEPEST = 1.5;

    double at(double distance) {
        double rise = Math.min(slope, STEEPEST) * distance;
        return slope >= 0 ? variance + rise : variance + rise / (1 - 2 * rise / variance);
    }

    /**
     * The least value of Durrleman's g along the wing; negative too if the wing is too steep. On a line {@code w = a +
     * slope k}, g is a parabola in {@code 1 / w}. A falling wing is convex enough to be safe.
     *
     * @param start the log-moneyness of the join, counted outwards
     */
    double leastDensity(double start) {
        if (slope <= 0) {
            return 1;
        }
        double a = variance - slope * start;
        double square = slope * slope;
        double u = a == 0 ? 1 / variance : Math.min(Math.max((square / 2 - a) / (a * a), 0), 1 / variance);
        return Math.min((1 + a * u) * (1 + a * u) / 4 - square * u / 4 - square / 16, STEEPEST - slope);
    }
}
