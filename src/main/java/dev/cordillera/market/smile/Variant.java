package dev.cordillera.market.smile;

/**
 * Ways to fill the gaps between the same quotes. Prices are on the first; how far the others move them is the measure of
 * what the quotes leave open.
 */
public enum Variant {
    CHOSEN,
    /** Between strikes, cubics with the slopes of local parabolas in place of the spline. */
    LOCAL_CUBICS,
    /** Where quotes have spreads or hold arbitrage, a curve that keeps less close to them. */
    SMOOTHER,
    /** Beyond the quoted strikes, wings that are less steep. */
    FLATTER_WINGS,
    /** Between expiries a parabola, and after the last one its forward variance. */
    CURVED_IN_TIME
}
