package dev.cordillera.market.american;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Asset;
import dev.cordillera.market.ExerciseStyle;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuotedExpiry;
import dev.cordillera.math.Execution;
import dev.cordillera.math.LeastRecentlyUsedCache;
import dev.cordillera.math.Thinning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The forwards at which American calls and puts near the money have the same volatility, given the spot, the rates and the dividends.
 *
 * <p>Put-call parity holds for the European equivalents, which themselves depend on the forwards, but weakly. So parity and conversion
 * alternate until the forwards settle. The skew moves a put's premium more than a call's, so this is repeated under the surface of a few strikes
 * of each expiry. The work is bounded whatever the number of quotes.
 *
 * <p>Before a large dividend or under a high borrow, the calls near the forward are at or near exercise, and have no equivalent. An expiry
 * that loses a strike in this way is solved again with the strikes near the spot as well.
 */
public final class ImpliedBorrow {
    /** The most expiries solved for, spread evenly over those quoted. The others are interpolated. */
    private static final int MAX_EXPIRIES = 100;

    /** The strikes of an expiry that show its skew, besides those near the money. */
    private static final int SKEW_STRIKES = 10;

    /** Those strikes cost at least this share of the options at the money, which is to about 2.5 deviations. */
    private static final double MIN_SKEW_PRICE = 0.005;

    /** Each surface leaves about a fifth of the bias before it. */
    private static final int SKEW_PASSES = 3;

    /** Each round of parity leaves about a fifth of the error before it, and half under a very large borrow. */
    private static final int MAX_ROUNDS = 12;

    /** Forwards have settled once a round moves none by more than this times the square root of its years: 2 basis points of volatility. */
    private static final double SETTLED_MOVE = 8e-5;

    /** A forward further than this in logarithm from the one with no borrow comes from prices in another unit, and is left out. */
    private static final double MAX_LOG_BORROW = 3;

    private static final LeastRecentlyUsedCache<AmericanMarket, Borrow> CACHE = AmericanMarket.cache();

    /** One expiry's strikes near the money, by their places in {@link #sample}. */
    private record ParityExpiry(Quote terms, double years, List<CallPutStrike> strikes) {}

    /** The forwards, and the years to the expiries whose calls and puts give none. */
    private record Borrow(List<ForwardPoint> forwards, List<Double> unsolved) {}

    /** The asset with its implied forwards, once known. It is set outside any lock, so no trade waits under another's deadline. */
    private record SolvedAsset(AtomicReference<@Nullable Underlying> asset) {}

    private final Underlying asset;
    private final Execution execution;

    /** The calls and puts near the money, and then the strikes that show the skew. */
    private final List<Quote> sample = new ArrayList<>();

    private final List<Quote> pairs;
    private final List<ParityExpiry> expiries = new ArrayList<>();

    /** The years to the expiries at which some strike has had no equivalent. */
    private final Set<Double> depleted = new HashSet<>();

    private Map<ParityExpiry, Double> forwards;

    /** Solves in the flat model. {@code widened} holds the years to the expiries that also take the strikes near the spot. */
    private ImpliedBorrow(Underlying asset, List<Quote> quotes, Set<Double> widened, Execution execution) {
        this.asset = asset;
        this.execution = execution;
        List<QuotedExpiry> paired = QuotedExpiry.live(asset, quotes).stream()
                .filter(expiry -> CallPutStrike.nearTheMoney(quotes, expiry.indices()).stream()
                        .anyMatch(strike -> strike.isAmerican(quotes)))
                .toList();
        List<Quote> skew = new ArrayList<>();
        for (QuotedExpiry expiry : Thinning.evenly(paired, MAX_EXPIRIES)) {
            List<CallPutStrike> near = CallPutStrike.nearTheMoney(quotes, expiry.indices());
            if (widened.contains(expiry.years())) {
                near = Stream.concat(near.stream(), CallPutStrike.nearTheSpot(quotes, expiry.indices(), asset.spot()))
                        .distinct()
                        .toList();
            }
            List<CallPutStrike> sampled = new ArrayList<>();
            for (CallPutStrike strike : near) {
                sampled.add(new CallPutStrike(sample.size(), sample.size() + 1));
                sample.addAll(List.of(quotes.get(strike.call()), quotes.get(strike.put())));
            }
            Quote nearest = quotes.get(near.get(0).call());
            expiries.add(new ParityExpiry(nearest, expiry.years(), sampled));
            skew.addAll(skewQuotes(expiry.indices().stream().map(quotes::get), nearest));
        }
        pairs = List.copyOf(sample);
        sample.addAll(skew);
        forwards = byParity(pairs);
        settle(new double[sample.size()]);
    }

    /**
     * The asset on its implied forwards if it has American calls and puts at one strike, and states neither a yield nor forwards. It is
     * refused if they give no forward at all.
     */
    public static Underlying appliedTo(Underlying asset, Execution execution) {
        Asset given = asset.asset();
        List<Quote> quotes = given.quotes();
        if (given.dividendYield() != null || given.forwards() != null || quotes == null) {
            return asset;
        }
        AtomicReference<@Nullable Underlying> known = asset.cached(
                        SolvedAsset.class, quoted -> new SolvedAsset(new AtomicReference<>()))
                .asset();
        if (known.get() == null) {
            known.compareAndSet(null, on(asset, borrow(asset, quotes, execution)));
        }
        return Objects.requireNonNull(known.get());
    }

    /** The forward of each expiry at which some quotes have a call and a put at one strike, one of them American, and both with a volatility. */
    public static List<ForwardPoint> forwards(Underlying asset, List<Quote> quotes, Execution execution) {
        return borrow(asset, quotes, execution).forwards();
    }

    private static Borrow borrow(Underlying asset, List<Quote> quotes, Execution execution) {
        if (quotes.stream().noneMatch(quote -> quote.exercise() == ExerciseStyle.AMERICAN)) {
            return new Borrow(List.of(), List.of());
        }
        return CACHE.get(AmericanMarket.of(asset, quotes), () -> {
            ImpliedBorrow first = new ImpliedBorrow(asset, quotes, Set.of(), execution);
            return (first.depleted.isEmpty() ? first : new ImpliedBorrow(asset, quotes, first.depleted, execution))
                    .underTheSkew();
        });
    }

    private static Underlying on(Underlying asset, Borrow borrow) {
        if (borrow.unsolved().isEmpty()) {
            return borrow.forwards().isEmpty() ? asset : asset.withSolvedForwards(borrow.forwards(), List.of());
        }
        String cause =
                "at no strike do both have a volatility, as when one is at or near early exercise; give the asset a dividendYield or forwards";
        if (borrow.forwards().isEmpty()) {
            throw new MissingMarketData(
                    asset.pointer() + "/dividendYield",
                    "is required, since the American calls and puts give no borrow: " + cause);
        }
        return asset.withSolvedForwards(
                borrow.forwards(),
                List.of(new Warning(
                        "FORWARD_ASSUMED",
                        "The American calls and puts of " + asset.name() + " give no forward at "
                                + borrow.unsolved().size() + " of their expiries, first at "
                                + asset.axis().describe(borrow.unsolved().get(0))
                                + ", so it comes from the others. There, " + cause)));
    }

    private Underlying onForwards() {
        return forwards.isEmpty() ? asset : asset.withSolvedForwards(points(), List.of());
    }

    private static List<Quote> skewQuotes(Stream<Quote> expiry, Quote atTheMoney) {
        return Thinning.evenly(
                expiry.filter(quote -> quote.impliedVolatility() == null && quote.hasMarket())
                        .filter(quote ->
                                (quote.optionType() == OptionType.PUT) == (quote.strike() < atTheMoney.strike()))
                        .filter(quote -> quote.midPrice() > MIN_SKEW_PRICE * atTheMoney.midPrice())
                        .sorted(Comparator.comparingDouble(Quote::strike))
                        .toList(),
                SKEW_STRIKES);
    }

    private Borrow underTheSkew() {
        double[] skewGaps = new double[sample.size()];
        for (int pass = 0; pass < SKEW_PASSES; pass++) {
            QuoteConversion conversion = new QuoteConversion(onForwards(), sample, execution);
            skewGaps = conversion.skewGaps(conversion.european(skewGaps)).orElse(skewGaps);
            if (!update(conversion.european(skewGaps))) {
                break;
            }
            settle(skewGaps);
        }
        return new Borrow(
                points(),
                expiries.stream()
                        .filter(expiry -> !forwards.containsKey(expiry))
                        .map(ParityExpiry::years)
                        .toList());
    }

    private void settle(double[] skewGaps) {
        boolean moved = true;
        for (int round = 0; round < MAX_ROUNDS && moved; round++) {
            moved = update(new QuoteConversion(onForwards(), pairs, execution).european(skewGaps));
        }
    }

    /** Takes the forwards of some European equivalents, and says whether any has moved. */
    private boolean update(List<Quote> european) {
        Map<ParityExpiry, Double> before = forwards;
        forwards = byParity(european);
        return !forwards.keySet().equals(before.keySet())
                || forwards.entrySet().stream()
                        .anyMatch(now -> Math.abs(now.getValue() / before.getOrDefault(now.getKey(), 0.0) - 1)
                                > SETTLED_MOVE * Math.sqrt(now.getKey().years()));
    }

    private Map<ParityExpiry, Double> byParity(List<Quote> european) {
        Map<ParityExpiry, Double> implied = new LinkedHashMap<>();
        for (ParityExpiry expiry : expiries) {
            if (!expiry.strikes().stream().allMatch(strike -> strike.hasMarkets(european))) {
                depleted.add(expiry.years());
            }
            CallPutStrike.forward(expiry.strikes(), european, asset.discountFactor(expiry.years())).stream()
                    .filter(Require::isPrice)
                    .filter(forward -> Math.abs(FastMath.log(forward / asset.forward(expiry.years()))) < MAX_LOG_BORROW)
                    .forEach(forward -> implied.put(expiry, forward));
        }
        return implied;
    }

    private List<ForwardPoint> points() {
        return forwards.entrySet().stream()
                .map(each -> new ForwardPoint(
                        each.getKey().terms().expiryDate(),
                        each.getKey().terms().expiryYears(),
                        each.getValue(),
                        each.getKey().terms().settlement()))
                .toList();
    }
}
