package dev.cordillera.market.surface;

/**
 * Ways to fill what the same quotes leave open. Prices are on the first; how far the others move them is the measure of their error.
 */
public enum SurfaceVariant {
    FITTED,
    /** The same local volatility, solved on a finer grid. */
    FINER_GRID,
    /** Through the middle of every quote, and through every swap's mark. */
    THROUGH_QUOTES,
    /** Between strikes, part of the way to straight lines. */
    CHORDS,
    /** Fitted again with flatter wings. */
    FLATTER_WINGS,
    /** Fitted again with steeper wings. */
    STEEPER_WINGS,
    /** Between expiries the parabola through the one before, and after the last its forward variance. */
    CURVED_BY_EARLIER,
    /** Between expiries the parabola through the one after. */
    CURVED_BY_LATER,
    /** Away from an expiry, total variance that is linear in time at each moneyness. */
    LINEAR_IN_TIME
}
