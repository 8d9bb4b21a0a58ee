package dev.cordillera.calibration;

import dev.cordillera.market.QuoteSheet;
import dev.cordillera.market.QuoteSlice;
import org.apache.commons.math3.util.FastMath;

/**
 * One expiry's smile in the few numbers that starting guesses are made from.
 *
 * @param volatility at the forward, held between 1% and 400%
 * @param skew its slope to the logarithm of the strike, across one deviation on either side
 */
record SmileShape(double years, double volatility, double skew) {
    static SmileShape of(QuoteSlice slice) {
        double volatility = Math.min(Math.max(slice.roughVolatility(slice.forward()), 0.01), 4);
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
