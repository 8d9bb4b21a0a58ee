package dev.cordillera.market;

/**
 * What the moves of the market have done to an asset's quotes.
 *
 * @param shift the sum of the shifts of their volatilities
 * @param floored whether a volatility that becomes negative is floored at zero instead of being refused
 * @param forwards the asset's forwards without the moves of the spot that the quoted strikes followed
 */
record QuoteMoves(QuoteShift shift, boolean floored, ForwardCurve forwards) {
    QuoteMoves plus(QuoteShift more) {
        return new QuoteMoves(shift.plus(more), floored, forwards);
    }

    QuoteMoves withFloor() {
        return new QuoteMoves(shift, true, forwards);
    }

    QuoteMoves with(ForwardCurve other) {
        return new QuoteMoves(shift, floored, other);
    }
}
