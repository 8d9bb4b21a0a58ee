package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.SettlementTime;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.CallPutStrike;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of one expiry, each once, by strike.
 *
 * @param parity the put-call parity line, if some strike has a priced call and put
 */
record ChainSlice(ChainExpiry expiry, List<ListedOption> listedOptions, Optional<PutCallParityFit> parity) {
    /** If more than this fraction of the options have conflicting quotes, the file mixes snapshots and is refused. */
    private static final double MAX_CONFLICTING_FRACTION = 0.2;

    /** Conflicts tolerated however small the file is. */
    private static final int MIN_CONFLICTS_ALLOWED = 2;

    /** Groups the options by expiry date, each of which gives one smile. */
    static List<ChainSlice> of(List<ListedOption> listedOptions, OptionRoots roots, ChainDiagnostics diagnostics) {
        Map<Long, List<ListedOption>> byExpiry = unique(listedOptions, diagnostics).stream()
                .collect(Collectors.groupingBy(
                        listedOption -> listedOption.expiry().dayKey(), TreeMap::new, Collectors.toList()));
        Require.that(
                byExpiry.size() <= Limits.CURVE_POINTS,
                "",
                "the file has more than " + Limits.CURVE_POINTS + " expiries; remove those not needed");
        List<ChainSlice> slices = new ArrayList<>();
        for (List<ListedOption> ofDate : byExpiry.values()) {
            List<ListedOption> kept = roots.smile(ofDate);
            ChainExpiry expiry = kept.get(0).expiry();
            Optional<PutCallParityFit> parity = PutCallParityFit.fit(kept, expiry.years());
            if (parity.isPresent() && !parity.get().plausible()) {
                diagnostics.exclude(
                        kept,
                        "the calls and puts of " + expiry + " are far from put-call parity; check that they are not"
                                + " swapped, and that prices and strikes share a unit");
            } else {
                slices.add(new ChainSlice(expiry, kept, parity));
            }
        }
        return slices;
    }

    OptionalDouble statedForward() {
        double[] stated = listedOptions.stream()
                .flatMapToDouble(listedOption -> listedOption.forward().stream())
                .toArray();
        return stated.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(PutCallParityFit.median(Arrays.stream(stated)));
    }

    /** Every quote, marked as American. */
    List<Quote> americanQuotes() {
        return listedOptions.stream()
                .map(listedOption -> listedOption.quote().asAmerican())
                .toList();
    }

    /**
     * The quotes to keep: within the bounds that rule out arbitrage, and one to a strike. That is the one out of the money,
     * unless the expiry has no parity. American calls and puts near the money are both kept, so that the borrow can be
     * checked and solved for again.
     */
    List<Quote> quotes(Underlying asset, boolean american, ChainDiagnostics diagnostics) {
        double forward = asset.forward(expiry.years());
        List<Quote> sound = new ArrayList<>();
        for (ListedOption listedOption : listedOptions) {
            Quote quote = listedOption.quote();
            Optional<String> fault = fault(quote, asset, american)
                    .map(reason -> ListedOption.reasonWithSide(quote.optionType(), reason));
            if (fault.isEmpty()) {
                sound.add(american ? quote.asAmerican() : quote);
            } else if (parity.isEmpty() && listedOption.forward().isEmpty() && isNearIntrinsic(quote, forward)) {
                // A dividend that the forward leaves out explains this, so it shows no misreading.
                diagnostics.skip(listedOption.line(), fault.get() + " at the assumed forward");
            } else {
                diagnostics.exclude(listedOption.line(), fault.get());
            }
        }
        NavigableMap<Double, Quote> byStrike = new TreeMap<>();
        for (Quote quote : sound) {
            if (!inTheMoney(quote, forward)) {
                byStrike.put(quote.strike(), quote);
            } else if (quote.impliedVolatility() != null || parity.isEmpty()) {
                byStrike.putIfAbsent(quote.strike(), quote);
            }
        }
        List<CallPutStrike> pairs = american
                ? CallPutStrike.nearTheMoney(
                        sound, IntStream.range(0, sound.size()).boxed().toList())
                : List.of();
        return Stream.concat(
                        byStrike.values().stream(),
                        pairs.stream().flatMap(pair -> Stream.of(sound.get(pair.call()), sound.get(pair.put()))))
                .distinct()
                .sorted(Comparator.comparingDouble(Quote::strike))
                .toList();
    }

    /** Whether a price lies between half of the intrinsic value and all of it. */
    private static boolean isNearIntrinsic(Quote quote, double forward) {
        double intrinsic = Math.abs(forward - quote.strike());
        return inTheMoney(quote, forward) && quote.askOrPrice() > intrinsic / 2 && quote.askOrPrice() < intrinsic;
    }

    private static boolean inTheMoney(Quote quote, double forward) {
        return quote.optionType() == (quote.strike() < forward ? OptionType.CALL : OptionType.PUT);
    }

    private Optional<String> fault(Quote quote, Underlying asset, boolean american) {
        OptionType type = quote.optionType();
        if (type == null || quote.impliedVolatility() != null) {
            return Optional.empty();
        }
        double forward = asset.forward(expiry.years());
        double discount = asset.discountFactor(expiry.years());
        double intrinsic = discount * type.payoff(forward, quote.strike());
        if (quote.askOrPrice() < intrinsic) {
            return Optional.of(
                    Require.text(quote.askOrPrice()) + " is below intrinsic value " + Require.text(intrinsic));
        }
        double atExpiry = discount * (type == OptionType.CALL ? forward : quote.strike());
        double upperBound =
                american ? Math.max(atExpiry, type == OptionType.CALL ? asset.spot() : quote.strike()) : atExpiry;
        double price = inTheMoney(quote, forward) ? quote.bidOrPrice() : quote.midPrice();
        return price >= upperBound
                ? Optional.of(
                        Require.text(price) + " is not below the most it can be worth, " + Require.text(upperBound))
                : Optional.empty();
    }

    private record ListedOptionKey(
            String root,
            long day,
            @Nullable SettlementTime settlement,
            double strike,
            @Nullable OptionType type) {}

    /** Keeps one of identical duplicates. Drops all duplicates that differ, since nothing says which is right. */
    private static List<ListedOption> unique(List<ListedOption> listedOptions, ChainDiagnostics diagnostics) {
        Map<ListedOptionKey, List<ListedOption>> byTerms = listedOptions.stream()
                .collect(Collectors.groupingBy(
                        listedOption -> new ListedOptionKey(
                                listedOption.root(),
                                listedOption.expiry().dayKey(),
                                listedOption.expiry().settlement(),
                                listedOption.strike(),
                                listedOption.quote().optionType()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<ListedOption> unique = new ArrayList<>();
        int conflicts = 0;
        for (List<ListedOption> repeats : byTerms.values()) {
            ListedOption first = repeats.get(0);
            OptionType type = first.quote().optionType();
            Optional<ListedOption> other = repeats.stream()
                    .filter(repeat -> !repeat.quote().equals(first.quote()))
                    .findFirst();
            if (other.isEmpty()) {
                unique.add(first);
                if (repeats.size() > 1) {
                    diagnostics.skip(
                            repeats.subList(1, repeats.size()),
                            ListedOption.reasonWithSide(type, "repeats line " + first.line()));
                }
                continue;
            }
            String conflict = "lines " + first.line() + " and " + other.get().line() + " quote one option differently";
            diagnostics.exclude(repeats, ListedOption.reasonWithSide(type, conflict));
            Require.that(
                    ++conflicts <= Math.max(MIN_CONFLICTS_ALLOWED, MAX_CONFLICTING_FRACTION * byTerms.size()),
                    "",
                    conflict
                            + ", as do many others; send the quotes of one underlying at one time, or add a column named date, expiry, root or settlement time that tells them apart");
        }
        return unique;
    }
}
