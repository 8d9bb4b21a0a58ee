package dev.cordillera.market.smile;

/**
 * Ways to fill the gaps between the same quotes. Prices are on the first; how far the others move them is the measure of
 * what the quotes leave open.
 */
public enum SmileInterpolation {
    CHOSEN,
    /** Cubics bowed and wings turned upwards, by as much as their slopes are in doubt. */
    BOWED,
    /** The same at every second expiry, since the noise of two expiries does not cancel in a forward variance. */
    BOWED_ALTERNATELY,
    /** Where quotes have spreads or hold arbitrage, a curve that keeps less close to them. */
    SMOOTHER,
    /** Beyond the quoted strikes, wings that are less steep. */
    FLATTER_WINGS,
    /** Beyond the quoted strikes, wings that turn upwards, as even a falling smile does somewhere. */
    STEEPER_WINGS,
    /** Between expiries the parabola through the one before, and after the last its forward variance. */
    CURVED_BY_EARLIER,
    /** Between expiries the parabola through the one after. */
    CURVED_BY_LATER,
    /** Away from an expiry, a smile that widens with time. */
    WIDENING
}
