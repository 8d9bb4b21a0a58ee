package dev.cordillera.calibration;

import dev.cordillera.calibration.volatilityindex.VolatilityIndexFit;
import dev.cordillera.market.quotes.ExcludedQuote;
import dev.cordillera.market.quotes.FitQuality;
import dev.cordillera.model.FitObjective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well a model matches the quotes. Each quote stands for the out-of-the-money option at its strike.
 *
 * @param objective what was matched
 * @param volatilityRmse root of the mean squared difference of implied volatilities, each quote counted with its weight;
 *     a decimal, so 0.01 is one volatility point
 * @param priceRmse the same for discounted prices, in currency
 * @param averagePercentageError Cao's APE: the mean absolute difference of prices over the mean market price, both with
 *     the quotes' weights; a decimal
 * @param withinSpread the share of the usable quotes with a bid and an ask that the model prices between them, whatever
 *     their weights; absent if there are none, and from a fit that an earlier release stored
 * @param converged whether the search ended at a minimum or a near-exact fit, rather than at its work limit or an obstacle
 * @param fittedParameters names of the parameters that the quotes determined
 * @param heldParameters names of those that fixedParameters gave
 * @param defaultedParameters names of those left at the family's default
 * @param quotes the usable quotes, by expiry and then strike
 * @param excluded the other quotes, with the reasons
 * @param volatilityIndex how well it matches the VIX quotes, which the other fields leave out; absent unless it was fitted to some
 */
public record Fit(
        FitObjective objective,
        double volatilityRmse,
        double priceRmse,
        double averagePercentageError,
        @Nullable Double withinSpread,
        boolean converged,
        List<String> fittedParameters,
        List<String> heldParameters,
        List<String> defaultedParameters,
        List<FittedQuote> quotes,
        List<ExcludedQuote> excluded,
        @Nullable VolatilityIndexFit volatilityIndex) {

    /** The figures that a price repeats. */
    public FitQuality quality() {
        return new FitQuality(volatilityRmse, withinSpread, null);
    }
}
