package dev.cordillera.market;

/** What quoted volatilities keep when the spot moves. Under a move of rates, dividends or time they always keep their strikes. */
public enum SmileDynamics {
    /** Each strike keeps its volatility. */
    STICKY_STRIKE,
    /** Each ratio of strike to forward keeps its volatility, so the smile follows the spot. */
    STICKY_MONEYNESS
}
