package dev.cordillera.facade.fits;

import dev.cordillera.calibration.Fit;
import dev.cordillera.calibration.FittedQuote;
import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.payoff.Payoff;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * How far an asset's quotes reach around a contract's last observation.
 *
 * @param first years to the first expiry
 * @param last years to the last
 * @param nearest the quotes of the first expiry that is not before the contract's end, or else of the last
 */
record QuoteCoverage(double first, double last, QuoteSlice nearest) {
    /** The quotes barely cover a contract that ends this many times later than they do, or this many times before they start. */
    private static final double FAR_AFTER = 2;

    private static final double FAR_BEFORE = 8;

    /** The deviations that the strikes should reach below the forward, and above it, for a contract that depends on the whole smile. */
    private static final double REACH_BELOW = 0.75;

    private static final double REACH_ABOVE = 0.4;

    /** The deviations that a European's strike may lie beyond the quoted ones. */
    private static final double STRIKE_BEYOND = 1;

    static QuoteCoverage of(QuoteSheet sheet, double end) {
        return new QuoteCoverage(
                sheet.first().years(),
                sheet.last().years(),
                sheet.slices().stream()
                        .filter(slice -> !YearFractions.before(slice.years(), end))
                        .findFirst()
                        .orElse(sheet.last()));
    }

    /** Of the quotes that a fit gave some weight. */
    static QuoteCoverage of(Fit fit, Underlying asset, double end) {
        List<FittedQuote> quotes =
                fit.quotes().stream().filter(quote -> quote.weight() > 0).toList();
        double last = quotes.get(quotes.size() - 1).expiryYears();
        double years = quotes.stream()
                .mapToDouble(FittedQuote::expiryYears)
                .filter(expiry -> !YearFractions.before(expiry, end))
                .findFirst()
                .orElse(last);
        DisplacedVolatility displaced = DisplacedVolatility.of(asset, years);
        // A stored fit may be of another market, whose strikes today's floor has passed.
        ToDoubleFunction<FittedQuote> pureStrike =
                quote -> Math.max(quote.strike() - displaced.floor(), Math.ulp(quote.strike()));
        double rootYears = Math.sqrt(years);
        List<ResolvedQuote> nearest = quotes.stream()
                .filter(quote -> quote.expiryYears() == years)
                .map(quote -> new ResolvedQuote(
                        quote.index(),
                        pureStrike.applyAsDouble(quote),
                        quote.optionType(),
                        quote.marketPrice(),
                        displaced.pure(pureStrike.applyAsDouble(quote), quote.marketVolatility() * rootYears)
                                / rootYears,
                        quote.weight()))
                .toList();
        return new QuoteCoverage(
                quotes.get(0).expiryYears(),
                last,
                new QuoteSlice(years, displaced.pureForward(), asset.discountFactor(years), nearest));
    }

    /** POOR_FIT, if they barely cover it. */
    Optional<Warning> warning(Payoff payoff, double end, TimeAxis axis) {
        return shortfall(payoff, end, axis)
                .map(reason -> Warning.poorFit("the quotes barely cover the contract: " + reason));
    }

    private Optional<String> shortfall(Payoff payoff, double end, TimeAxis axis) {
        if (end > FAR_AFTER * last || end < first / FAR_BEFORE) {
            return Optional.of("it runs to " + axis.describe(end) + ", and they expire from " + axis.describe(first)
                    + " to " + axis.describe(last) + "; quote a nearer expiry");
        }
        double deviation = nearest.interpolatedVolatility(nearest.forward()) * Math.sqrt(nearest.years());
        double[] strikes = nearest.strikes();
        double lowest = StrictMath.log(strikes[0] / nearest.forward()) / deviation;
        double highest = StrictMath.log(strikes[strikes.length - 1] / nearest.forward()) / deviation;
        boolean covered = lowest <= -REACH_BELOW && highest >= REACH_ABOVE;
        if (payoff instanceof VanillaPayoff option && option.start() == 0) {
            double own = StrictMath.log(option.strike() / option.forward()) / deviation;
            covered = !(option.strike() > 0) || (own >= lowest - STRIKE_BEYOND && own <= highest + STRIKE_BEYOND);
        }
        return covered
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "at %s their strikes reach only from %.1f to %.1f standard deviations; quote more strikes",
                        axis.describe(nearest.years()),
                        lowest,
                        highest));
    }
}
