package dev.cordillera.risk.explain;

/** What moves in one step of a profit. Each step keeps the moves of those before it. */
public enum PnlStepName {
    /** The valuation date, as daysForward moves it. */
    TIME,
    /** The spots, and the fixings, dividends and splits that have happened. */
    SPOT,
    /** The rates of every currency, with the yields held. */
    RATES,
    /** The yields, forwards and future dividends. */
    DIVIDENDS,
    /** The quotes, with every fit made again; also fxVolatility, fxCorrelation and tradingTime. */
    VOLATILITY,
    /** The fxRates at which foreign trades are converted. Only the totals of a book with such a trade have it. */
    FX
}
