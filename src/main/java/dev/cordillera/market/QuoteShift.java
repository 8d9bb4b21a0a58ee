package dev.cordillera.market;

/**
 * What a move of the market adds to the implied volatility of each quote. It is read only at the quotes: a surface takes it as linear
 * in the strike between them, and as flat beyond the outermost.
 */
@FunctionalInterface
public interface QuoteShift {
    QuoteShift NONE = (expiryYears, moneyness) -> 0;

    /**
     * The shift of one quote. Both arguments are as the quote was observed, before any move or roll.
     *
     * @param moneyness the listed strike over the forward
     */
    double at(double expiryYears, double moneyness);

    static QuoteShift parallel(double shift) {
        return (expiryYears, moneyness) -> shift;
    }

    /** {@code shift (1 - strike / forward)}: a positive one raises the low strikes and lowers the high ones. */
    static QuoteShift skew(double shift) {
        return (expiryYears, moneyness) -> shift * (1 - moneyness);
    }

    default QuoteShift times(double factor) {
        return (expiryYears, moneyness) -> factor * at(expiryYears, moneyness);
    }

    default QuoteShift plus(QuoteShift other) {
        return (expiryYears, moneyness) -> at(expiryYears, moneyness) + other.at(expiryYears, moneyness);
    }
}
