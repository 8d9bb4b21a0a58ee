package dev.cordillera.pricing.montecarlo.error;

import dev.cordillera.pricing.Estimate;

/**
 * Estimates the weak order of convergence p, where the bias is proportional to {@code step^p}. On three grids, each
 * twice as fine as the last, the gap between the first two prices is {@code 2^p} times that between the last two.
 */
public final class WeakConvergenceOrder {
    /** The lowest order that is accepted. The bias is then 5.3 times the gap to a coarser grid. */
    private static final double LOWEST_ORDER = 0.25;

    /** The highest order that is accepted, since a higher one often gives way to a lower one on finer grids. */
    private static final double HIGHEST_ORDER = 1;

    /** The standard errors by which the gaps must contradict an order before it is changed. */
    private static final double SIGNIFICANT_ERRORS = 2;

    private WeakConvergenceOrder() {}

    /**
     * The order to use. One that the gaps show to be too high is replaced by the measured one. One that they show to be
     * too low is raised only as far as their noise allows.
     *
     * @param coarse its step bias is the price on the coarsest grid less that on the middle one
     * @param fine its step bias is the price on the middle grid less that on the finest, on the same paths
     */
    public static double measured(double assumed, Estimate coarse, Estimate fine) {
        double coarseGap = Math.abs(coarse.stepBias());
        double fineGap = Math.abs(fine.stepBias());
        double ratio = StrictMath.pow(2, assumed);
        double sign = Math.signum(coarse.stepBias() * fine.stepBias());
        double noise = coarse.plus(-sign * ratio, fine).stepBiasNoise();
        double surplus = coarseGap - ratio * fineGap;
        if (surplus < -SIGNIFICANT_ERRORS * noise) {
            return order(coarseGap / fineGap);
        }
        return Math.max(assumed, order(coarseGap / (fineGap + SIGNIFICANT_ERRORS * noise / ratio)));
    }

    private static double order(double ratio) {
        return Math.min(Math.max(StrictMath.log(ratio) / StrictMath.log(2), LOWEST_ORDER), HIGHEST_ORDER);
    }
}
