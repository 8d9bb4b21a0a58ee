package dev.cordillera.risk;

/** The size of the move that each Greek is stated for. */
public enum GreekUnits {
    /** Plain derivatives, per unit of what moves. */
    PLAIN,
    /**
     * Per 1% of a spot or an exchange rate, per point of volatility or correlation, per point of skew between the 90% and 100% strikes,
     * per day, and per basis point of a rate or a yield.
     */
    DESK
}
