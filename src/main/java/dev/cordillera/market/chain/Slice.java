package dev.cordillera.market.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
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
import org.jspecify.annotations.Nullable;

/**
 * The options of one expiry and one root, each once, by strike.
 *
 * @param parity the put-call parity line, if some strike has a priced call and put
 */
record Slice(Expiry expiry, List<Listing> listings, Optional<Parity> parity) {
    /** If more than this fraction of the options have conflicting quotes, the file mixes snapshots and is refused. */
    private static final double MAX_CONFLICTING_FRACTION = 0.2;

    /** Conflicts tolerated however small the file is. */
    private static final int MIN_CONFLICTS_ALLOWED = 2;

    /** Groups the options by expiry. Where an expiry has several roots, keeps the one with the most options. */
    static List<Slice> of(List<Listing> listings, Findings findings) {
        Map<Double, Map<String, List<Listing>>> byExpiry = unique(listings, findings).stream()
                .collect(Collectors.groupingBy(
                        listing -> listing.expiry().years(),
                        TreeMap::new,
                        Collectors.groupingBy(Listing::root, TreeMap::new, Collectors.toList())));
        Require.that(
                byExpiry.size() <= Limits.CURVE_POINTS,
                "",
                "the file has more than " + Limits.CURVE_POINTS + " expiries; remove those not needed");
        List<Slice> slices = new ArrayList<>();
        for (Map<String, List<Listing>> roots : byExpiry.values()) {
            List<Listing> kept = mostQuotedRoot(roots, findings);
            Expiry expiry = kept.get(0).expiry();
            Optional<Parity> parity = Parity.fit(kept, expiry.years());
            if (parity.isPresent() && !parity.get().holds()) {
                findings.exclude(
                        kept,
                        "the calls and puts of " + expiry + " are far from put-call parity; check that they are not"
                                + " swapped, and that prices and strikes share a unit");
            } else {
                slices.add(new Slice(expiry, kept, parity));
            }
        }
        return slices;
    }

    OptionalDouble statedForward() {
        double[] stated = listings.stream()
                .flatMapToDouble(listing -> listing.forward().stream())
                .toArray();
        return stated.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(Parity.median(Arrays.stream(stated)));
    }

    /** The quotes to keep: out of the money, within the bounds that rule out arbitrage, and one to a strike. */
    List<Quote> quotes(double forward, double discount, Findings findings) {
        NavigableMap<Double, Quote> quotes = new TreeMap<>();
        for (Listing listing : listings) {
            OptionType type = listing.quote().optionType();
            double strike = listing.strike();
            boolean inTheMoney = type == (strike < forward ? OptionType.CALL : OptionType.PUT);
            Optional<String> fault = type != null && listing.isPriced()
                    ? fault(listing, type, inTheMoney, forward, discount)
                    : Optional.empty();
            if (fault.isPresent()) {
                findings.exclude(listing.line(), Listing.about(type, fault.get()));
            } else if (!inTheMoney) {
                quotes.put(strike, listing.quote());
            } else if (!listing.isPriced()
                    || (parity.isEmpty() && listing.forward().isPresent())) {
                quotes.putIfAbsent(strike, listing.quote());
            }
        }
        return List.copyOf(quotes.values());
    }

    private Optional<String> fault(
            Listing listing, OptionType type, boolean inTheMoney, double forward, double discount) {
        double intrinsic = discount * type.payoff(forward, listing.strike());
        double upperBound = discount * (type == OptionType.CALL ? forward : listing.strike());
        if (listing.ask() < intrinsic) {
            return Optional.of(Require.text(listing.ask()) + " is below intrinsic value " + Require.text(intrinsic));
        }
        double price = inTheMoney ? listing.bid() : listing.mid();
        if (price >= upperBound) {
            return Optional.of(Require.text(price) + " is not below the most it can be worth, " + Require.text(upperBound));
        }
        return inTheMoney && parity.isEmpty() && listing.forward().isEmpty()
                ? Optional.of("in the money, where its volatility would rest on an assumed forward")
                : Optional.empty();
    }

    private static List<Listing> mostQuotedRoot(Map<String, List<Listing>> roots, Findings findings) {
        List<Listing> kept = List.of();
        for (List<Listing> root : roots.values()) {
            kept = root.size() > kept.size() ? root : kept;
        }
        String keptRoot = kept.get(0).root();
        roots.forEach((root, listings) -> {
            if (!root.equals(keptRoot)) {
                findings.exclude(
                        listings,
                        "root " + FileText.shown(root) + " shares its expiry with " + FileText.shown(keptRoot)
                                + ", which has at least as many usable quotes; set root to choose");
            }
        });
        return kept.stream().sorted(Comparator.comparingDouble(Listing::strike)).toList();
    }

    private record Terms(
            String root,
            Expiry expiry,
            double strike,
            @Nullable OptionType type) {}

    /** Keeps one of identical duplicates. Drops all duplicates that differ, since nothing says which is right. */
    private static List<Listing> unique(List<Listing> listings, Findings findings) {
        Map<Terms, List<Listing>> byTerms = listings.stream()
                .collect(Collectors.groupingBy(
                        listing -> new Terms(
                                listing.root(),
                                listing.expiry(),
                                listing.strike(),
                                listing.quote().optionType()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Listing> unique = new ArrayList<>();
        int conflicts = 0;
        for (List<Listing> repeats : byTerms.values()) {
            Listing first = repeats.get(0);
            OptionType type = first.quote().optionType();
            Optional<Listing> other = repeats.stream()
                    .filter(repeat -> !repeat.quote().equals(first.quote()))
                    .findFirst();
            if (other.isEmpty()) {
                unique.add(first);
                if (repeats.size() > 1) {
                    findings.exclude(
                            repeats.subList(1, repeats.size()), Listing.about(type, "repeats line " + first.line()));
                }
                continue;
            }
            String conflict = "lines " + first.line() + " and " + other.get().line() + " quote one option differently";
            findings.exclude(repeats, Listing.about(type, conflict));
            Require.that(
                    ++conflicts <= Math.max(MIN_CONFLICTS_ALLOWED, MAX_CONFLICTING_FRACTION * byTerms.size()),
                    "",
                    conflict + ", as do many others; send the quotes of one underlying at one time");
        }
        return unique;
    }
}
