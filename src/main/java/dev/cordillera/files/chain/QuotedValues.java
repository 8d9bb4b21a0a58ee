package dev.cordillera.files.chain;

/** What the bid and ask columns of a chain file hold: premiums in currency, or implied volatilities. */
public enum QuotedValues {
    PRICES,
    VOLATILITIES
}
