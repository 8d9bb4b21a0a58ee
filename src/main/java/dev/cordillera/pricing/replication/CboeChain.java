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
 * closest. K0 is the strike at or just below it. Puts below K0 and calls above it count at their middles, skipping zero
 * bids and stopping at two in a row; at K0 the two are averaged.
 */
final class CboeChain {
    private final Underlying asset;
    private final double quotedYears;
    private final NavigableSet<Double> listed = new TreeSet<>();

    /** Undiscounted middles; 0 for an option with no bid. */
    private final NavigableMap<Double, Double> calls = new TreeMap<>();

    private final NavigableMap<Double, Double> puts = new TreeMap<>();

    CboeChain(Underlying asset, double quotedYears, List<Quote> quotes) {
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
     * The rule's total variance. Under a move the selection stays, each option keeps its volatility, and the forward
     * moves with the market's.
     *
     * @param years from now to the expiry
     */
    CboeSum sum(double years) {
        OptionalDouble own = ownForward();
        double forward = own.orElse(asset.asQuoted().forward(quotedYears));
        Double centre = listed.floor(forward * (1 + 1e-14));
        if (centre == null) {
            throw tooFew();
        }
        NavigableSet<Double> selected = new TreeSet<>(List.of(centre));
        select(OptionType.PUT, listed.headSet(centre, false).descendingSet(), forward, selected);
        select(OptionType.CALL, listed.tailSet(centre, false), forward, selected);
        double[] strikes = selected.stream().mapToDouble(Double::doubleValue).toArray();
        int last = strikes.length - 1;
        if (!(strikes[0] < centre && centre < strikes[last] && middle(OptionType.PUT, centre, forward) > 0)) {
            throw tooFew();
        }
        double moved = forward * (asset.forward(years) / asset.asQuoted().forward(quotedYears));
        double sum = 0;
        for (int i = 0; i <= last; i++) {
            double strike = strikes[i];
            double spacing =
                    (strikes[Math.min(i + 1, last)] - strikes[Math.max(i - 1, 0)]) / (i == 0 || i == last ? 1 : 2);
            double put = strike <= centre ? price(OptionType.PUT, strike, forward, moved, years) : 0;
            double call = strike >= centre ? price(OptionType.CALL, strike, forward, moved, years) : 0;
            sum += 2 * spacing / (strike * strike) * (put + call) / (strike == centre ? 2 : 1);
        }
        // The rule's square is the first term of 2 (x - ln(1 + x)); a move can make x large, so it takes the whole.
        double gap = forward / centre - 1;
        double further = 2 * ((moved - forward) / centre - FastMath.log(moved / forward));
        return new CboeSum(sum - gap * gap - further, strikes, own.isEmpty());
    }

    private OptionalDouble ownForward() {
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
        int zeros = 0;
        for (double strike : outwards) {
            zeros = middle(type, strike, forward) > 0 ? 0 : zeros + 1;
            if (zeros == 2) {
                return;
            }
            if (zeros == 0) {
                selected.add(strike);
            }
        }
    }

    /** An option that is not listed comes from the other side, by parity. */
    private double middle(OptionType type, double strike, double forward) {
        Double own = side(type).get(strike);
        double other =
                side(type == OptionType.CALL ? OptionType.PUT : OptionType.CALL).getOrDefault(strike, 0.0);
        return own != null ? own : other > 0 ? other + type.sign() * (forward - strike) : 0;
    }

    /** The middle, plus what the moves change at its own volatility. */
    private double price(OptionType type, double strike, double forward, double moved, double years) {
        double middle = middle(type, strike, forward);
        double deviation = Black.impliedDeviation(type, forward, strike, middle).orElse(0);
        double volatility = Math.max(deviation / Math.sqrt(quotedYears) + asset.quoteShift(quotedYears), 0);
        return middle
                + Black.price(type, moved, strike, volatility * Math.sqrt(years))
                - Black.price(type, forward, strike, deviation);
    }

    private NavigableMap<Double, Double> side(OptionType type) {
        return type == OptionType.CALL ? calls : puts;
    }

    private MissingMarketData tooFew() {
        return new MissingMarketData(
                asset.pointer() + "/quotes",
                "Cboe's rule needs bids at the strike below the forward and on both sides of it, at "
                        + asset.asQuoted().axis().describe(quotedYears) + "; add them, or use the rule INTEGRAL");
    }
}
