package dev.cordillera.facade.fits;

import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Black;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.VarianceSwapQuote;
import dev.cordillera.market.VolatilityIndexFuture;
import dev.cordillera.market.VolatilityIndexQuotes;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes out the quotes that a moved asset would have, so that a model can be fitted to them. Each usable quote moves as the
 * volatility of its European equivalent, so one that was given as a price, or as an American option, does not go stale.
 */
final class MovedQuotes {
    /** Below this share of the forward a price has too few digits to carry a spread, and the volatility is given alone. */
    private static final double LEAST_PRICE = 1e-12;

    /** The most that half a spread may be of its price, since a bid of 0 would exclude the quote. */
    private static final double WIDEST_SPREAD = 0.999;

    private final Underlying moved;
    private final Underlying quoted;
    private final Execution execution;
    private final List<Quote> quotes = new ArrayList<>();
    private final int usable;

    MovedQuotes(Underlying moved, Execution execution) {
        this.moved = moved;
        this.quoted = moved.asQuoted();
        this.execution = execution;
        QuoteSheet sheet = QuoteSheet.of(quoted, execution);
        usable = sheet.size();
        for (QuoteSlice slice : sheet.slices()) {
            double[] shifts = slice.shifts(quoted, moved.quoteShift());
            for (int i = 0; i < shifts.length; i++) {
                add(slice, slice.quotes().get(i), shifts[i]);
            }
        }
    }

    /** A spread keeps its width in volatility, since it is the room that a surface has at that quote. */
    private void add(QuoteSlice slice, ResolvedQuote quote, double shift) {
        double before = slice.quotedVolatility(quoted, quote, quote.volatility());
        double volatility = before + shift;
        if (!(volatility > 0)) {
            return;
        }
        Quote given = Objects.requireNonNull(quoted.asset().quotes()).get(quote.index());
        double years = slice.years();
        double forward = moved.forward(years);
        double strike = given.strike() * (forward / moved.forwardOfQuotes(years));
        double deviation = volatility * Math.sqrt(years);
        OptionType outOfTheMoney = strike < forward ? OptionType.PUT : OptionType.CALL;
        double timeValue = Black.price(outOfTheMoney, forward, strike, deviation);
        if (quote.halfSpread() == null || timeValue < LEAST_PRICE * forward) {
            quotes.add(european(given, strike, volatility, null, null, null, null));
            return;
        }
        double halfSpread = quote.halfSpread()
                * Black.vega(forward, strike, deviation)
                / Black.vega(quoted.forward(years), given.strike(), before * Math.sqrt(years));
        OptionType side = halfSpread < timeValue ? outOfTheMoney : Objects.requireNonNull(given.optionType());
        double price = timeValue + side.payoff(forward, strike);
        double half = Math.min(halfSpread, WIDEST_SPREAD * price);
        double discountFactor = moved.discountFactor(years);
        quotes.add(european(
                given, strike, null, side, null, discountFactor * (price - half), discountFactor * (price + half)));
    }

    private static Quote european(
            Quote given,
            double strike,
            @Nullable Double volatility,
            @Nullable OptionType side,
            @Nullable Double price,
            @Nullable Double bid,
            @Nullable Double ask) {
        return new Quote(
                given.expiryDate(),
                given.expiryYears(),
                strike,
                volatility,
                side,
                price,
                bid,
                ask,
                given.weight(),
                null,
                given.settlement());
    }

    /** The usable quotes that the move takes to a volatility of 0 or below, which are left out. */
    int takenToZero() {
        return usable - quotes.size();
    }

    /** An asset that was quoted so, with those of its other quotes that a family reads. */
    Underlying asQuotedFor(ModelFamily family) {
        Require.that(!quotes.isEmpty(), "quotes", "its quotes would all fall to a volatility of 0 or below");
        Asset given = quoted.asset();
        return moved.related(
                new Asset(
                        given.name(),
                        moved.spot(),
                        null,
                        given.forwards() == null ? dividendYield() : null,
                        given.forwards() == null ? null : forwards(given.forwards()),
                        null,
                        given.dividends(),
                        null,
                        quotes,
                        family.fitsVarianceSwaps() && given.varianceSwapQuotes() != null
                                ? marks(given.varianceSwapQuotes())
                                : null,
                        family.fitsVolatilityIndex() && given.volatilityIndex() != null
                                ? index(given.volatilityIndex())
                                : null,
                        null),
                quoted.pointer());
    }

    /** A yield is flat, so a year of the rates and the carry gives it. */
    private double dividendYield() {
        return moved.rates().at(1) - moved.carry().at(1);
    }

    private List<ForwardPoint> forwards(List<ForwardPoint> given) {
        return given.stream()
                .map(point -> new ForwardPoint(
                        point.expiryDate(),
                        point.expiryYears(),
                        moved.forward(quoted.axis().expiryYears(point, quoted.pointer())),
                        point.settlement()))
                .toList();
    }

    private List<VarianceSwapQuote> marks(List<VarianceSwapQuote> given) {
        return given.stream()
                .map(mark -> new VarianceSwapQuote(
                        mark.expiryDate(),
                        mark.expiryYears(),
                        mark.volatilityStrike() * logContractRatio(0, years(mark.expiryDate(), mark.expiryYears()))))
                .toList();
    }

    /** An option on the index scales with its future, and so keeps its volatility and its moneyness. */
    private VolatilityIndexQuotes index(VolatilityIndexQuotes given) {
        Map<Double, Double> ratios = new HashMap<>();
        DoubleUnaryOperator ratio = years -> ratios.computeIfAbsent(
                years, unused -> logContractRatio(years, years + VolatilityIndexPayoff.WINDOW_YEARS));
        List<VolatilityIndexFuture> futures = given.futures().stream()
                .map(future -> new VolatilityIndexFuture(
                        future.expiryDate(),
                        future.expiryYears(),
                        future.price() * ratio.applyAsDouble(years(future.expiryDate(), future.expiryYears()))))
                .toList();
        List<Quote> options = new ArrayList<>();
        for (Quote option : Objects.requireNonNullElse(given.quotes(), List.<Quote>of())) {
            double years = years(option.expiryDate(), option.expiryYears());
            if (YearFractions.future(years)) {
                double factor = ratio.applyAsDouble(years);
                double priceFactor = factor * moved.discountFactor(years) / quoted.discountFactor(years);
                options.add(european(
                        option,
                        factor * option.strike(),
                        option.impliedVolatility(),
                        option.optionType(),
                        times(option.price(), priceFactor),
                        times(option.bid(), priceFactor),
                        times(option.ask(), priceFactor)));
            }
        }
        return new VolatilityIndexQuotes(futures, options);
    }

    private static @Nullable Double times(@Nullable Double price, double factor) {
        return price == null ? null : price * factor;
    }

    private double years(@Nullable LocalDate date, @Nullable Double years) {
        return quoted.axis().years(date, years, quoted.pointer());
    }

    /** The volatility of the log contract between two times on the moved surface, over that on the quoted one. */
    private double logContractRatio(double from, double to) {
        double ratio = forwardVariance(moved, from, to) / forwardVariance(quoted, from, to);
        if (!(ratio > 0 && Double.isFinite(ratio))) {
            throw new InvalidInput(
                    "quotes",
                    "its quotes would leave no variance from " + quoted.axis().describe(from) + " to "
                            + quoted.axis().describe(to) + " for its VIX futures or swap marks");
        }
        return Math.sqrt(ratio);
    }

    private double forwardVariance(Underlying asset, double from, double to) {
        ImpliedVolatilitySurface surface = ImpliedVolatilitySurface.of(asset, execution);
        return surface.logContractVariance(to) - (from == 0 ? 0 : surface.logContractVariance(from));
    }
}
