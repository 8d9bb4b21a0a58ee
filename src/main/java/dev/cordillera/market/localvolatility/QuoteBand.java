package dev.cordillera.market.localvolatility;

/**
 * One quote as implied deviations: volatilities times the square root of the time to expiry, which do not depend on the clock.
 *
 * @param k log-moneyness
 * @param middle that of the middle price
 * @param low that of the bid; the same as the middle for a quote with no spread
 * @param high that of the ask
 * @param doubt 0 for a quote of the market; see {@link StandInQuotes}
 */
public record QuoteBand(double k, double middle, double low, double high, double doubt) {
    /** A quote further out than this many deviations is worth under 4e-6 of the forward, and is not fitted. */
    static final double FITTED_DEVIATIONS = 4.5;

    public QuoteBand(double k, double middle, double low, double high) {
        this(k, middle, low, high, 0);
    }

    public static QuoteBand exact(double k, double deviation) {
        return new QuoteBand(k, deviation, deviation, deviation);
    }

    /** Whether the option is worth enough for the grid to tell its volatility. */
    public boolean resolved() {
        return TimeValues.deviationsOut(k, middle) < FITTED_DEVIATIONS;
    }

    /** How far a deviation lies outside the band. */
    public double miss(double deviation) {
        return Math.max(Math.max(low - deviation, deviation - high), 0);
    }

    double centre() {
        return (low + high) / 2;
    }

    double halfWidth() {
        return (high - low) / 2;
    }

    /** The same with a margin, so that a small move keeps every quote that was fitted. */
    boolean nearlyResolved() {
        return TimeValues.deviationsOut(k, middle) < FITTED_DEVIATIONS + 1;
    }
}
