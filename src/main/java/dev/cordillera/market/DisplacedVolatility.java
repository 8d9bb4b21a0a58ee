package dev.cordillera.market;

/**
 * Converts between the two volatilities of an option on a stock with cash dividends after its expiry: Black's on the price, as
 * it is quoted, and that of the martingale of {@link ForwardCurve}. Both are deviations, {@code sigma sqrt(T)}.
 *
 * @param pureForward at the expiry
 * @param floor the value then of the later cash dividends; with none, the two are the same
 */
public record DisplacedVolatility(double pureForward, double floor) {
    /** Below this share of the strike a price has too few digits to invert, and the limit of small deviations is used. */
    private static final double LEAST_PRICE = 1e-250;

    /** A quoted volatility can price a put above what the pure price allows. It is held at this share of that bound. */
    private static final double MOST_PRICE = 1 - 1e-9;

    public static DisplacedVolatility of(Underlying asset, double years) {
        return new DisplacedVolatility(
                asset.forwards().pureForward(years), asset.forwards().floor(years));
    }

    /** The same in the unit of the quoted strikes, which differs once they have followed a move of the spot. */
    public static DisplacedVolatility inQuotedStrikes(Underlying asset, double years) {
        DisplacedVolatility now = of(asset, years);
        double forward = asset.forwardOfQuotes(years);
        double scale = forward / asset.forward(years);
        return now.floor == 0
                ? new DisplacedVolatility(forward, 0)
                : new DisplacedVolatility(scale * now.pureForward, scale * now.floor);
    }

    /** The quoted deviation of an option whose martingale has this one. */
    public double quoted(double pureStrike, double pureDeviation) {
        return floor == 0 ? pureDeviation : convert(pureStrike, pureDeviation, 0, floor);
    }

    /** The inverse of {@link #quoted}. */
    public double pure(double pureStrike, double quotedDeviation) {
        return floor == 0 ? quotedDeviation : convert(pureStrike, quotedDeviation, floor, 0);
    }

    /** The derivative of {@link #pure}, at a deviation of the martingale. */
    public double purePerQuoted(double pureStrike, double pureDeviation) {
        if (floor == 0) {
            return 1;
        }
        double pureVega = Black.vega(pureForward, pureStrike, pureDeviation);
        return pureVega > LEAST_PRICE * pureStrike
                ? Black.vega(pureForward + floor, pureStrike + floor, quoted(pureStrike, pureDeviation)) / pureVega
                : limitingRatio(pureStrike, floor, 0);
    }

    private double convert(double pureStrike, double deviation, double from, double to) {
        OptionType side = pureStrike < pureForward ? OptionType.PUT : OptionType.CALL;
        double price = Black.price(side, pureForward + from, pureStrike + from, deviation);
        double held = Math.min(price, MOST_PRICE * (Math.min(pureForward, pureStrike) + to));
        return price > LEAST_PRICE * pureStrike
                ? Black.impliedDeviation(side, pureForward + to, pureStrike + to, held)
                        .orElseThrow()
                : deviation * limitingRatio(pureStrike, from, to);
    }

    /** For small deviations, the log-moneyness over the deviation is the same under any displacement. */
    private double limitingRatio(double pureStrike, double from, double to) {
        double gap = pureStrike - pureForward;
        return gap == 0
                ? (pureForward + from) / (pureForward + to)
                : StrictMath.log1p(gap / (pureForward + to)) / StrictMath.log1p(gap / (pureForward + from));
    }
}
