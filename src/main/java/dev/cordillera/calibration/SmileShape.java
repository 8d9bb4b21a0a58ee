package dev.cordillera.calibration;

import dev.cordillera.market.QuoteSheet;
import dev.cordillera.market.QuoteSlice;
import org.apache.commons.math3.util.FastMath;

/**
 * The at-the-money volatility and skew of one expiry, from which initial guesses are made.
 *
 * @param volatility at the forward, clamped between 1% and 400%
 * @param skew the slope of volatility in log strike, measured one standard deviation either side of the forward
 */
record SmileShape(double years, double volatility, double skew) {
    /** The lowest at-the-money volatility that a guess starts from. */
    private static final double MIN_VOLATILITY = 0.01;

    /** The highest at-the-money volatility that a guess starts from. */
    private static final double MAX_VOLATILITY = 4;

    static SmileShape of(QuoteSlice slice) {
        double volatility = Math.min(Math.max(slice.roughVolatility(slice.forward()), MIN_VOLATILITY), MAX_VOLATILITY);
        double deviation = volatility * Math.sqrt(slice.years());
        double rise = slice.roughVolatility(slice.forward() * FastMath.exp(deviation))
                - slice.roughVolatility(slice.forward() * FastMath.exp(-deviation));
        return new SmileShape(slice.years(), volatility, rise / (2 * deviation));
    }

    static SmileShape ofMiddleExpiry(QuoteSheet sheet) {
        return of(sheet.slices().get(sheet.slices().size() / 2));
    }

    double variance() {
        return volatility * volatility;
    }
}
