package dev.cordillera.calibration;

import dev.cordillera.market.Black;
import dev.cordillera.market.QuoteSlice;
import dev.cordillera.market.ResolvedQuote;
import dev.cordillera.model.FitObjective;

/**
 * Sets one quote against a pricer's value for it, in price and in volatility.
 *
 * <p>A price within the pricer's noise has no volatility worth the name. So before two prices are turned into
 * volatilities, each is raised smoothly to the pricer's resolution e, as {@code sqrt(price^2 + e^2)}. That leaves a
 * price of a thousand e alone to seven digits, caps the miss where the model's price vanishes, and finds no miss where
 * both do.
 */
final class Comparison {
    /** Keeps a price below the option's upper bound, where the volatility is infinite. */
    private static final double CEILING = 1 - 1e-12;

    private final QuoteSlice slice;
    private final ResolvedQuote quote;
    private final double rootYears;
    private final boolean fromVolatility;
    private final double floor;
    private final double target;

    Comparison(QuoteSlice slice, ResolvedQuote quote, SheetPricer pricer) {
        this.slice = slice;
        this.quote = quote;
        this.rootYears = Math.sqrt(slice.years());
        this.fromVolatility = pricer.gives() == FitObjective.IMPLIED_VOLATILITY;
        this.floor = pricer.resolution() * Math.sqrt(slice.forward()) * Math.sqrt(quote.strike());
        this.target = fromVolatility || raised(quote.price()) == quote.price()
                ? quote.volatility()
                : volatility(quote.price());
    }

    QuoteSlice slice() {
        return slice;
    }

    ResolvedQuote quote() {
        return quote;
    }

    /** Whether the value is large enough for its volatility to be reported. */
    boolean resolves(double value) {
        return fromVolatility || (value > 10 * floor && value < ceiling());
    }

    /** The model's discounted price. */
    double price(double value) {
        double price = fromVolatility
                ? Black.price(quote.side(), slice.forward(), quote.strike(), value * rootYears)
                : Math.max(value, 0);
        return slice.discountFactor() * price;
    }

    double marketPrice() {
        return slice.discountFactor() * quote.price();
    }

    /** The model's volatility, after its price is raised to the resolution. */
    double volatility(double value) {
        return fromVolatility ? value : impliedVolatility(raised(value));
    }

    /** The volatility of a value that {@link #resolves}, as it stands. */
    double exactVolatility(double value) {
        return fromVolatility ? value : impliedVolatility(value);
    }

    /** Model less market. */
    double miss(FitObjective objective, double value) {
        return objective == FitObjective.PRICE ? price(value) - marketPrice() : volatility(value) - target;
    }

    /** The derivative of the miss to the pricer's value. */
    double slopeToValue(FitObjective objective, double value, double miss) {
        if (objective == FitObjective.PRICE) {
            return slice.discountFactor() * (fromVolatility ? vega(value) : 1);
        }
        return fromVolatility ? 1 : volatilityPerPrice(value, miss + target);
    }

    /** The derivative of the miss to the quoted volatility. */
    double slopeToQuote(FitObjective objective) {
        double vega = vega(quote.volatility());
        if (objective == FitObjective.PRICE) {
            return -slice.discountFactor() * vega;
        }
        return fromVolatility ? -1 : -vega * volatilityPerPrice(quote.price(), target);
    }

    private double volatilityPerPrice(double price, double volatility) {
        double vega = vega(volatility);
        return price > 0 && price < ceiling() && vega > 0 ? price / raised(price) / vega : 0;
    }

    private double raised(double price) {
        double positive = Math.max(price, 0);
        return Math.sqrt(positive * positive + floor * floor);
    }

    private double ceiling() {
        return CEILING * Math.min(slice.forward(), quote.strike());
    }

    private double impliedVolatility(double price) {
        return Black.impliedDeviation(quote.side(), slice.forward(), quote.strike(), Math.min(price, ceiling()))
                        .orElse(Double.NaN)
                / rootYears;
    }

    private double vega(double volatility) {
        return Black.vega(slice.forward(), quote.strike(), volatility * rootYears) * rootYears;
    }

    /** One for each quote of the task, slice after slice. */
    static Comparison[] all(FitTask task, SheetPricer pricer) {
        return task.sheet().slices().stream()
                .flatMap(slice -> slice.quotes().stream().map(quote -> new Comparison(slice, quote, pricer)))
                .toArray(Comparison[]::new);
    }
}
