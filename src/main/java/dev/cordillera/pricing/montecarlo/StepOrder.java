package dev.cordillera.pricing.montecarlo;

import dev.cordillera.pricing.Estimate;

/**
 * Measures the power p with which the bias falls as the step shrinks. On three grids, each twice as fine as the last,
 * the gap between the first two prices is {@code 2^p} times that between the last two.
 */
final class StepOrder {
    /** The lowest order that is believed. The bias is then 5.3 times the gap to a coarser grid. */
    private static final double LOWEST = 0.25;

    /** A higher order often gives way to a lower one on finer grids, so none is believed. */
    private static final double HIGHEST = 1;

    /** The standard errors by which the gaps must contradict an order before it is changed. */
    private static final double EVIDENCE = 2;

    private StepOrder() {}

    /**
     * The order to use. One that the gaps show to be too high is replaced by the measured one. One that they show to be
     * too low is raised only as far as their noise allows.
     *
     * @param coarse its step bias is the price on the coarsest grid less that on the middle one
     * @param fine its step bias is the price on the middle grid less that on the finest, on the same paths
     */
    static double measured(double assumed, Estimate coarse, Estimate fine) {
        double wide = Math.abs(coarse.stepBias());
        double narrow = Math.abs(fine.stepBias());
        double ratio = StrictMath.pow(2, assumed);
        double sign = Math.signum(coarse.stepBias() * fine.stepBias());
        double noise = coarse.plus(-sign * ratio, fine).stepBiasNoise();
        double surplus = wide - ratio * narrow;
        if (surplus < -EVIDENCE * noise) {
            return order(wide / narrow);
        }
        return Math.max(assumed, order(wide / (narrow + EVIDENCE * noise / ratio)));
    }

    private static double order(double ratio) {
        return Math.min(Math.max(StrictMath.log(ratio) / StrictMath.log(2), LOWEST), HIGHEST);
    }
}
