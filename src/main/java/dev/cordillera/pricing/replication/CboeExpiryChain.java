package dev.cordillera.pricing.replication;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.util.FastMath;

/**
 * The raw quotes of one expiry under Cboe's VIX rule. The forward comes from the strike where the call and the put are
 * closest. K0 is the strike at or just below it. Puts below K0 and calls above it count at their mid prices, skipping
 * zero bids and stopping at two in a row; at K0 the two are averaged.
 */
final class CboeExpiryChain {
    /** A strike above the forward by no more than this fraction counts as at the forward. */
    private static final double FORWARD_ROUNDING = 1e-14;

    /** Cboe's rule takes no strike beyond this many zero bids in a row. */
    private static final int MAX_CONSECUTIVE_ZERO_BIDS = 2;

    private final Underlying asset;
    private final double quotedYears;
    private final NavigableSet<Double> listed = new TreeSet<>();

    /** Undiscounted mid prices by strike; 0 for an option with no bid. */
    private final NavigableMap<Double, Double> calls = new TreeMap<>();

    private final NavigableMap<Double, Double> puts = new TreeMap<>();

    CboeExpiryChain(Underlying asset, double quotedYears, List<Quote> quotes) {
        this.asset = asset;
        this.quotedYears = quotedYears;
        double forward = asset.asQuoted().forward(quotedYears);
        double discountFactor = asset.asQuoted().discountFactor(quotedYears);
        for (Quote quote : quotes) {
            listed.add(quote.strike());
            Double volatility = quote.impliedVolatility();
            if (volatility != null) {
                for (OptionType type : OptionType.values()) {
                    side(type)
                            .putIfAbsent(
                                    quote.strike(),
                                    Black.price(type, forward, quote.strike(), volatility * Math.sqrt(quotedYears)));
                }
            } else {
                double bid = Objects.requireNonNull(quote.price() != null ? quote.price() : quote.bid());
                double ask = Objects.requireNonNullElse(quote.ask(), bid);
                side(Objects.requireNonNull(quote.optionType()))
                        .putIfAbsent(quote.strike(), bid > 0 && bid <= ask ? (bid + ask) / 2 / discountFactor : 0);
            }
        }
    }

    /**
     * The rule's total variance. Under a bump the selected strikes stay, each option keeps its implied volatility, and
     * the rule's forward moves in proportion to the market's.
     *
     * @param years from now to the expiry
     */
    CboeExpiryVariance sum(double years) {
        OptionalDouble own = impliedForward();
        double forward = own.orElse(asset.asQuoted().forward(quotedYears));
        Double k0 = listed.floor(forward * (1 + FORWARD_ROUNDING));
        if (k0 == null) {
            throw tooFewBids();
        }
        NavigableSet<Double> selected = new TreeSet<>(List.of(k0));
        select(OptionType.PUT, listed.headSet(k0, false).descendingSet(), forward, selected);
        select(OptionType.CALL, listed.tailSet(k0, false), forward, selected);
        double[] strikes = selected.stream().mapToDouble(Double::doubleValue).toArray();
        int last = strikes.length - 1;
        if (!(strikes[0] < k0 && k0 < strikes[last] && midPrice(OptionType.PUT, k0, forward) > 0)) {
            throw tooFewBids();
        }
        double bumpedForward =
                forward * (asset.forwardOfQuotes(years) / asset.asQuoted().forward(quotedYears));
        double sum = 0;
        for (int i = 0; i <= last; i++) {
            double strike = strikes[i];
            double spacing =
                    (strikes[Math.min(i + 1, last)] - strikes[Math.max(i - 1, 0)]) / (i == 0 || i == last ? 1 : 2);
            double put = strike <= k0 ? price(OptionType.PUT, strike, forward, bumpedForward, years) : 0;
            double call = strike >= k0 ? price(OptionType.CALL, strike, forward, bumpedForward, years) : 0;
            sum += 2 * spacing / (strike * strike) * (put + call) / (strike == k0 ? 2 : 1);
        }
        // The rule's (F / K0 - 1)^2 is the leading term of 2 (x - ln(1 + x)). A bump can make x large, so its effect is
        // taken from the whole expression.
        double gap = forward / k0 - 1;
        double bumpCorrection = 2 * ((bumpedForward - forward) / k0 - FastMath.log(bumpedForward / forward));
        return new CboeExpiryVariance(sum - gap * gap - bumpCorrection, strikes, own.isEmpty());
    }

    private OptionalDouble impliedForward() {
        OptionalDouble forward = OptionalDouble.empty();
        double closest = Double.POSITIVE_INFINITY;
        for (double strike : listed) {
            double call = calls.getOrDefault(strike, 0.0);
            double put = puts.getOrDefault(strike, 0.0);
            if (call > 0 && put > 0 && Math.abs(call - put) < closest) {
                closest = Math.abs(call - put);
                forward = OptionalDouble.of(strike + call - put);
            }
        }
        return forward;
    }

    private void select(OptionType type, Iterable<Double> outwards, double forward, Set<Double> selected) {
        int zeroBids = 0;
        for (double strike : outwards) {
            zeroBids = midPrice(type, strike, forward) > 0 ? 0 : zeroBids + 1;
            if (zeroBids == MAX_CONSECUTIVE_ZERO_BIDS) {
                return;
            }
            if (zeroBids == 0) {
                selected.add(strike);
            }
        }
    }

    /** An option that is not listed comes from the other side, by parity. */
    private double midPrice(OptionType type, double strike, double forward) {
        Double own = side(type).get(strike);
        double other =
                side(type == OptionType.CALL ? OptionType.PUT : OptionType.CALL).getOrDefault(strike, 0.0);
        return own != null ? own : other > 0 ? other + type.sign() * (forward - strike) : 0;
    }

    /** The mid price, plus the change that the bumps make to Black's price at the option's own implied volatility. */
    private double price(OptionType type, double strike, double forward, double bumpedForward, double years) {
        double midPrice = midPrice(type, strike, forward);
        double deviation =
                Black.impliedDeviation(type, forward, strike, midPrice).orElse(0);
        double timeLeft =
                asset.axis().clock().at(years) / asset.asQuoted().axis().clock().at(quotedYears);
        double shift =
                asset.quoteShift().at(quotedYears, strike / asset.asQuoted().forward(quotedYears));
        double volatility = Math.max(deviation / Math.sqrt(quotedYears) + shift, 0);
        return midPrice
                + Black.price(type, bumpedForward, strike, volatility * Math.sqrt(quotedYears * timeLeft))
                - Black.price(type, forward, strike, deviation);
    }

    private NavigableMap<Double, Double> side(OptionType type) {
        return type == OptionType.CALL ? calls : puts;
    }

    private MissingMarketData tooFewBids() {
        return new MissingMarketData(
                asset.pointer() + "/quotes",
                "Cboe's rule needs bids at the strike below the forward and on both sides of it, at "
                        + asset.asQuoted().axis().describe(quotedYears) + "; add them, or use the rule INTEGRAL");
    }
}
