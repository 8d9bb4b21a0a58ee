package dev.cordillera.calibration;

import dev.cordillera.market.Black;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.model.FitObjective;

/**
 * Compares one market quote with a pricer's value for it, in price and in implied volatility.
 *
 * <p>A price below the pricer's numerical noise has no reliable implied volatility. So both prices are floored smoothly
 * at the pricer's resolution e, as {@code sqrt(price^2 + e^2)}, before they are inverted. A price of 1,000 e changes
 * only in its seventh digit. The error stays bounded where the model's price vanishes, and is zero where both prices
 * do.
 */
public final class QuoteComparison {
    /** Keeps a price below the option's upper bound, where the volatility is infinite. */
    private static final double MAX_SHARE_OF_UPPER_BOUND = 1 - 1e-12;

    /** An implied volatility is reported only for a price above this multiple of the pricer's resolution. */
    private static final double MIN_RESOLVED_MULTIPLE = 10;

    private final QuoteSlice slice;
    private final ResolvedQuote quote;
    private final double rootYears;
    private final boolean valuesAreVolatilities;
    private final double floor;
    private final double marketVolatility;
    private final DisplacedVolatility displaced;

    QuoteComparison(Underlying asset, QuoteSlice slice, ResolvedQuote quote, QuoteSheetPricer pricer) {
        this.displaced = DisplacedVolatility.of(asset, slice.years());
        this.slice = slice;
        this.quote = quote;
        this.rootYears = Math.sqrt(slice.years());
        this.valuesAreVolatilities = pricer.valueType() == FitObjective.IMPLIED_VOLATILITY;
        this.floor = pricer.resolution() * Math.sqrt(slice.forward()) * Math.sqrt(quote.strike());
        this.marketVolatility = valuesAreVolatilities || floored(quote.price()) == quote.price()
                ? quote.volatility()
                : volatility(quote.price());
    }

    public QuoteSlice slice() {
        return slice;
    }

    public ResolvedQuote quote() {
        return quote;
    }

    /** Whether the value is far enough from zero, and below its upper bound, to report its implied volatility. */
    boolean hasImpliedVolatility(double value) {
        return valuesAreVolatilities || (value > MIN_RESOLVED_MULTIPLE * floor && value < maxPrice());
    }

    /** The model's discounted price. */
    double price(double value) {
        return slice.discountFactor() * undiscountedPrice(value);
    }

    double undiscountedPrice(double value) {
        return valuesAreVolatilities
                ? Black.price(quote.side(), slice.forward(), quote.strike(), value * rootYears)
                : Math.max(value, 0);
    }

    double marketPrice() {
        return slice.discountFactor() * quote.price();
    }

    /** The model's implied volatility, after its price is floored at the resolution. */
    public double volatility(double value) {
        return valuesAreVolatilities ? value : impliedVolatility(floored(value));
    }

    /** The implied volatility without the floor, for a value that passes {@link #hasImpliedVolatility}. */
    public double unflooredVolatility(double value) {
        return valuesAreVolatilities ? value : impliedVolatility(value);
    }

    /** Model minus market: in discounted price or in implied volatility, as the objective says. */
    public double error(FitObjective objective, double value) {
        return objective == FitObjective.PRICE ? price(value) - marketPrice() : volatility(value) - marketVolatility;
    }

    /** The derivative of {@link #error} with respect to the pricer's value. */
    public double errorDerivativeByValue(FitObjective objective, double value, double error) {
        if (objective == FitObjective.PRICE) {
            return slice.discountFactor() * (valuesAreVolatilities ? vega(value) : 1);
        }
        return valuesAreVolatilities ? 1 : volatilityPerPrice(value, error + marketVolatility);
    }

    /** The derivative of {@link #error} with respect to the quoted volatility. */
    public double errorDerivativeByQuote(FitObjective objective) {
        return displaced.purePerQuoted(quote.strike(), quote.volatility() * rootYears)
                * errorDerivativeByVolatility(objective);
    }

    private double errorDerivativeByVolatility(FitObjective objective) {
        double vega = vega(quote.volatility());
        if (objective == FitObjective.PRICE) {
            return -slice.discountFactor() * vega;
        }
        return valuesAreVolatilities ? -1 : -vega * volatilityPerPrice(quote.price(), marketVolatility);
    }

    private double volatilityPerPrice(double price, double volatility) {
        double vega = vega(volatility);
        return price > 0 && price < maxPrice() && vega > 0 ? price / floored(price) / vega : 0;
    }

    private double floored(double price) {
        double positive = Math.max(price, 0);
        return Math.sqrt(positive * positive + floor * floor);
    }

    private double maxPrice() {
        return MAX_SHARE_OF_UPPER_BOUND * Math.min(slice.forward(), quote.strike());
    }

    private double impliedVolatility(double price) {
        return Black.impliedDeviation(quote.side(), slice.forward(), quote.strike(), Math.min(price, maxPrice()))
                        .orElse(Double.NaN)
                / rootYears;
    }

    private double vega(double volatility) {
        return Black.vega(slice.forward(), quote.strike(), volatility * rootYears) * rootYears;
    }

    /** One comparison for each quote of the task, by expiry and then strike. */
    public static QuoteComparison[] all(CalibrationTask task, QuoteSheetPricer pricer) {
        return task.sheet().slices().stream()
                .flatMap(slice ->
                        slice.quotes().stream().map(quote -> new QuoteComparison(task.asset(), slice, quote, pricer)))
                .toArray(QuoteComparison[]::new);
    }
}
