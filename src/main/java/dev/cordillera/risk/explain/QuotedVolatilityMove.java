package dev.cordillera.risk.explain;

import dev.cordillera.calibration.Fit;
import dev.cordillera.calibration.FittedQuote;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * How far the volatility of each of the earlier market's quotes has moved, beyond what the steps before VOLATILITY made of it. Both
 * volatilities are read from the surfaces, since the two markets need not list the same options.
 */
final class QuotedVolatilityMove implements QuoteShift {
    /** The least share of a strike that is not owed as cash dividends. No usable quote lies so close to the floor. */
    private static final double LEAST_PURE_SHARE = 0.01;

    private final ImpliedVolatilitySurface before;
    private final ImpliedVolatilitySurface after;
    private final Underlying carried;
    private final @Nullable Fit fit;
    private final Execution execution;
    private final Map<Double, DoubleUnaryOperator> byExpiry = new ConcurrentHashMap<>();

    /**
     * Fits both surfaces, unless that has been done.
     *
     * @param fit the first day's, for the move that a model's parameters must follow; absent for that of the surface
     */
    QuotedVolatilityMove(MarketSteps markets, String asset, @Nullable Fit fit) {
        this.execution = markets.start().trade().problem().execution();
        this.before = ImpliedVolatilitySurface.of(markets.from().underlying(asset, "/contract"), execution);
        this.after = ImpliedVolatilitySurface.of(markets.to().underlying(asset, "/contract"), execution);
        this.carried = markets.after(PnlStepName.DIVIDENDS).underlying(asset, "/contract");
        this.fit = fit;
    }

    @Override
    public double at(double expiryYears, double moneyness) {
        return byExpiry.computeIfAbsent(expiryYears, this::ofExpiry).applyAsDouble(moneyness);
    }

    /** The largest size of the move at any quote. */
    double largest() {
        return slices().flatMapToDouble(slice -> Arrays.stream(slice.shifts(before.asset(), this)))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** The mean move of a bucket's quotes, under its weights; 0 if it holds none. */
    double of(QuoteBucket bucket) {
        double sum = 0;
        double weights = 0;
        for (QuoteSlice slice :
                slices().filter(each -> bucket.moves(before.asset(), each)).toList()) {
            double[] own = slice.shifts(before.asset(), bucket);
            sum += MathArrays.linearCombination(own, slice.shifts(before.asset(), this));
            weights += StatUtils.sum(own);
        }
        return weights > 0 ? sum / weights : 0;
    }

    private Stream<QuoteSlice> slices() {
        return AssetSurface.of(before.asset(), execution).sheet().slices().stream();
    }

    /** A roll keeps each volatility per unit of trading time, and an expiry with no such time left has no move. */
    private DoubleUnaryOperator ofExpiry(double quotedYears) {
        double years = carried.axis().years(quotedYears);
        double timeLeft = YearFractions.future(years)
                ? carried.axis().clock().at(years)
                        / before.asset().axis().clock().at(quotedYears)
                : 0;
        if (!YearFractions.future(timeLeft)) {
            return moneyness -> 0;
        }
        DoubleUnaryOperator then = quotedDeviations(before, quotedYears);
        DoubleUnaryOperator now = quotedDeviations(after, years);
        double forward = before.asset().forward(quotedYears);
        double drift = forward / (fit == null ? carried.forwardOfQuotes(years) : carried.forward(years));
        // The smile of held parameters follows the forward, so at each strike it has already moved.
        DoubleUnaryOperator held = fit == null ? strike -> 0 : fittedSmile(fit, quotedYears);
        return moneyness -> {
            double move = now.applyAsDouble(moneyness * drift) / Math.sqrt(timeLeft) - then.applyAsDouble(moneyness);
            double strike = moneyness * forward;
            return move / Math.sqrt(quotedYears) - (held.applyAsDouble(strike * drift) - held.applyAsDouble(strike));
        };
    }

    /** A fit's volatility against the listed strike: linear between the quotes of an expiry, and beyond them. */
    private static DoubleUnaryOperator fittedSmile(Fit fit, double years) {
        List<FittedQuote> quotes = fit.quotes().stream()
                .filter(quote -> quote.modelVolatility() != null && YearFractions.same(quote.expiryYears(), years))
                .sorted(Comparator.comparingDouble(FittedQuote::strike))
                .toList();
        if (quotes.size() < 2) {
            return strike -> 0;
        }
        double[] strikes = quotes.stream().mapToDouble(FittedQuote::strike).toArray();
        double[] volatilities = quotes.stream()
                .mapToDouble(quote -> Objects.requireNonNull(quote.modelVolatility()))
                .toArray();
        return strike -> {
            int i = Math.min(Math.max(SortedArrays.floor(strikes, strike), 0), strikes.length - 2);
            return volatilities[i]
                    + (volatilities[i + 1] - volatilities[i]) * (strike - strikes[i]) / (strikes[i + 1] - strikes[i]);
        };
    }

    /** Black's volatility times the root of time, against the listed strike over the forward. */
    private static DoubleUnaryOperator quotedDeviations(ImpliedVolatilitySurface surface, double years) {
        Smile smile = surface.smile(years);
        DisplacedVolatility displaced = DisplacedVolatility.of(surface.asset(), years);
        return moneyness -> {
            double strike = moneyness * (displaced.pureForward() + displaced.floor());
            // The value of later cash dividends may have risen, and must not pass the strike.
            double pureStrike = Math.max(strike - displaced.floor(), LEAST_PURE_SHARE * strike);
            return displaced.quoted(pureStrike, smile.deviation(FastMath.log(pureStrike / displaced.pureForward())));
        };
    }
}
