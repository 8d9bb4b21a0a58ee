package dev.cordillera.facade.fits;

import dev.cordillera.calibration.FittedQuote;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexFit;
import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.TimeAxis;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a fit's VIX options support the price of another. The models lack their smile, so a good fit at the money says little of a wing. */
final class VolatilityIndexCoverage {
    /** The deviations that the option's strike may lie from the nearest quoted one. */
    private static final double STRIKE_BEYOND = 1;

    private VolatilityIndexCoverage() {}

    /** POOR_FIT, if the nearest quoted option is far from this one, or is missed. */
    static Optional<Warning> warning(@Nullable VolatilityIndexFit fit, VolatilityIndexPayoff option, TimeAxis axis) {
        if (!(option.strike() > 0 && option.expiry() > 0)) {
            return Optional.empty();
        }
        if (fit == null || fit.quotes().isEmpty()) {
            return Optional.of(Warning.poorFit(
                    "the model was fitted to no VIX option, and the index's own options barely determine"
                            + " the volatility of volatility; add some to volatilityIndex"));
        }
        FittedQuote nearest = Collections.min(
                fit.quotes(),
                Comparator.<FittedQuote>comparingDouble(quote -> Math.abs(quote.expiryYears() - option.expiry()))
                        .thenComparingDouble(quote -> logDistance(quote, option)));
        return shortfall(nearest, option)
                .map(reason ->
                        Warning.poorFit("the nearest quoted VIX option, struck at " + Require.text(nearest.strike())
                                + " and expiring at " + axis.describe(nearest.expiryYears()) + ", " + reason));
    }

    private static Optional<String> shortfall(FittedQuote nearest, VolatilityIndexPayoff option) {
        Double volatility = nearest.modelVolatility();
        if (volatility == null
                || Math.abs(volatility - nearest.marketVolatility()) > VolatilityIndexFit.POOR_VOLATILITY_MISS) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "costs %.3g, and the model prices it at %.3g; give the options near this strike a weight",
                    nearest.marketPrice(),
                    nearest.modelPrice()));
        }
        return logDistance(nearest, option) > STRIKE_BEYOND * nearest.marketVolatility() * Math.sqrt(option.expiry())
                ? Optional.of("is over a standard deviation from this strike; quote more strikes")
                : Optional.empty();
    }

    private static double logDistance(FittedQuote quote, VolatilityIndexPayoff option) {
        return Math.abs(StrictMath.log(quote.strike() / option.strike()));
    }
}
