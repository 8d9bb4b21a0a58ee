package dev.cordillera.calibration.parametric;

import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import org.apache.commons.math3.util.FastMath;

/**
 * The at-the-money volatility and skew of one expiry, from which initial guesses are made.
 *
 * @param volatility at the forward, clamped between 1% and 400%
 * @param skew the slope of volatility in log strike, measured one standard deviation either side of the forward
 */
record SmileLevelAndSkew(double years, double volatility, double skew) {
    /** The lowest at-the-money volatility that a guess starts from. */
    private static final double MIN_VOLATILITY = 0.01;

    /** The highest at-the-money volatility that a guess starts from. */
    private static final double MAX_VOLATILITY = 4;

    static SmileLevelAndSkew of(QuoteSlice slice) {
        double volatility =
                Math.min(Math.max(slice.interpolatedVolatility(slice.forward()), MIN_VOLATILITY), MAX_VOLATILITY);
        double deviation = volatility * Math.sqrt(slice.years());
        double rise = slice.interpolatedVolatility(slice.forward() * FastMath.exp(deviation))
                - slice.interpolatedVolatility(slice.forward() * FastMath.exp(-deviation));
        return new SmileLevelAndSkew(slice.years(), volatility, rise / (2 * deviation));
    }

    static SmileLevelAndSkew ofMiddleExpiry(QuoteSheet sheet) {
        return of(sheet.slices().get(sheet.slices().size() / 2));
    }

    double variance() {
        return volatility * volatility;
    }
}
