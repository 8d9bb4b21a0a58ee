package dev.cordillera.files.chain;

import dev.cordillera.files.table.FileText;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.SettlementTime;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes one smile from the options of a date. It keeps either the AM-settled or the PM-settled ones, and joins the
 * roots that list different strikes of one underlying.
 */
final class OptionRoots {
    /** Cboe's index options that settle at the open of the third Friday. */
    private static final Set<String> AM_SETTLED = Set.of("SPX", "NDX", "RUT", "DJX", "MNX");

    /** What the root of an index's PM-settled options adds to that of its AM-settled ones: SPXW, NDXP, SPXPM. */
    private static final Pattern PM_SUFFIX = Pattern.compile("(?<=^[A-Z]{3})(?:W|PM?|Q)$");

    /** Both of the VIX's roots settle at one time of day, with their futures. */
    private static final String VIX = "VIX";

    /** A root for contracts that a corporate action has adjusted, as AAPL1, or for one exchange's quotes, as SPX-E. */
    private static final Pattern NON_STANDARD = Pattern.compile(".*[\\d-].*");

    /** Roots that share more than this fraction of the smaller one's options are rival listings, not bands of strikes. */
    private static final double MAX_OVERLAP = 0.2;

    /** Bands of strikes lie within this factor of each other. */
    private static final double MAX_BAND_GAP = 1.5;

    /** Two roots' undiscounted forwards agree to this fraction, beyond what discounting explains. */
    private static final double FORWARD_TOLERANCE = 0.01;

    /** The highest rate that discounting is allowed for. */
    private static final double MAX_RATE = 0.15;

    /** A date has at most this many roots compared; the S&P 500 once had about twenty. */
    private static final int MAX_ROOTS_JOINED = 50;

    private final Set<String> statedRoots = new HashSet<>();
    private final Set<String> roots = new HashSet<>();
    private final @Nullable SettlementTime preferred;
    private final ChainDiagnostics diagnostics;

    /** {@code rawOptions} are all the file's, since a root that is not read may show what another is. */
    OptionRoots(List<RawOption> rawOptions, @Nullable SettlementTime preferred, ChainDiagnostics diagnostics) {
        this.preferred = preferred;
        this.diagnostics = diagnostics;
        for (RawOption rawOption : rawOptions) {
            statedRoots.add(rawOption.statedRoot());
            roots.add(rawOption.root());
        }
    }

    /** SPX for SPXW; any other root as it is. */
    static String withoutPmSuffix(String root) {
        return PM_SUFFIX.matcher(root).replaceFirst("");
    }

    /** The options to keep of those that expire on one date, in order of strike, all with the same expiry. */
    List<ListedOption> smile(List<ListedOption> ofDate) {
        Map<Optional<SettlementTime>, List<ListedOption>> byTime =
                ofDate.stream().collect(Collectors.groupingBy(this::settlement));
        List<ListedOption> morning = byTime.getOrDefault(Optional.of(SettlementTime.AM), List.of());
        List<ListedOption> evening = byTime.getOrDefault(Optional.of(SettlementTime.PM), List.of());
        boolean atOpen = !morning.isEmpty() && (evening.isEmpty() || preferred == SettlementTime.AM);
        if (!morning.isEmpty() && !evening.isEmpty()) {
            diagnostics.skip(
                    atOpen ? evening : morning,
                    (atOpen ? "PM-settled, on a date with AM" : "AM-settled, on a date with PM")
                            + "-settled options; set settlement to choose");
            if (preferred == null) {
                diagnostics.warn(
                        "SETTLEMENT_ASSUMED",
                        "Where AM-settled and PM-settled options share a date, the PM-settled were kept, since contracts"
                                + " observe closes. Set settlement to AM or PM.");
            }
        }
        List<ListedOption> candidates = new ArrayList<>(atOpen ? morning : evening);
        List<ListedOption> unknown = byTime.getOrDefault(Optional.empty(), List.of());
        if (morning.isEmpty() || evening.isEmpty()) {
            candidates.addAll(unknown);
        } else {
            diagnostics.skip(unknown, "its root may be AM-settled or PM-settled; set root to read it");
        }
        List<ListedOption> kept = joined(candidates);
        boolean keptMorning =
                atOpen && kept.stream().anyMatch(option -> settlement(option).isPresent());
        ChainExpiry expiry = kept.get(0).expiry().settledAt(keptMorning ? SettlementTime.AM : null);
        return kept.stream()
                .map(option -> option.expiringAt(expiry))
                .sorted(Comparator.comparingDouble(ListedOption::strike))
                .toList();
    }

    /** As the row states it, or else as its root implies. */
    private Optional<SettlementTime> settlement(ListedOption option) {
        String root = option.root();
        String base = withoutPmSuffix(root);
        LocalDate date = option.expiry().date();
        if (option.expiry().settlement() != null || base.equals(VIX)) {
            return Optional.ofNullable(option.expiry().settlement());
        }
        if (!base.equals(root)) {
            return AM_SETTLED.contains(base) || roots.contains(base)
                    ? Optional.of(SettlementTime.PM)
                    : Optional.empty();
        }
        boolean hasPmRoot = !root.isEmpty()
                && (roots.contains(root + "W") || roots.contains(root + "P") || roots.contains(root + "PM"));
        return hasPmRoot || (AM_SETTLED.contains(root) && statedRoots.contains(root) && date != null && isMonthly(date))
                ? Optional.of(SettlementTime.AM)
                : Optional.empty();
    }

    /** The third Friday, the Thursday before it if that is a holiday, or the Saturday that files named until 2015. */
    private static boolean isMonthly(LocalDate date) {
        return Math.abs(ChronoUnit.DAYS.between(
                        date.with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY)), date))
                <= 1;
    }

    /** The standard root with most options, and the roots that continue it. */
    private List<ListedOption> joined(List<ListedOption> candidates) {
        List<List<ListedOption>> byRoot = candidates.stream()
                .collect(Collectors.groupingBy(ListedOption::root, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparing((List<ListedOption> root) -> !isStandard(root))
                        .thenComparing(root -> -root.size()))
                .collect(Collectors.toList());
        List<ListedOption> kept = new ArrayList<>(byRoot.remove(0));
        String first = FileText.quoted(kept.get(0).root());
        // A band may adjoin only one that comes later in this order, so the search repeats while it finds any.
        for (boolean grew = byRoot.size() < MAX_ROOTS_JOINED; grew; ) {
            grew = byRoot.removeIf(root -> join(kept, root));
        }
        for (List<ListedOption> root : byRoot) {
            diagnostics.skip(
                    root,
                    "root " + FileText.quoted(root.get(0).root()) + " is another listing than " + first
                            + " of the same expiry; set root to choose");
            diagnostics.warn(
                    "ROOT_ASSUMED",
                    "Some expiries have roots that are not one chain. The standard root with most quotes was kept, and"
                            + " the others are listed as excluded. Set root to choose.");
        }
        return kept;
    }

    private record StrikeAndType(double strike, @Nullable OptionType type) {
        static StrikeAndType of(ListedOption option) {
            return new StrikeAndType(option.strike(), option.quote().optionType());
        }
    }

    /** Adds a root's options to those kept, if it is another band of the same chain. */
    private boolean join(List<ListedOption> kept, List<ListedOption> root) {
        Set<StrikeAndType> listed = kept.stream().map(StrikeAndType::of).collect(Collectors.toSet());
        List<ListedOption> shared = root.stream()
                .filter(option -> listed.contains(StrikeAndType.of(option)))
                .toList();
        if (!isStandard(root)
                || shared.size() > MAX_OVERLAP * root.size()
                || !adjoin(kept, root)
                || !forwardsAgree(kept, root)) {
            return false;
        }
        diagnostics.skip(shared, "another root lists the same option");
        root.stream()
                .filter(option -> !listed.contains(StrikeAndType.of(option)))
                .forEach(kept::add);
        return true;
    }

    private static boolean isStandard(List<ListedOption> root) {
        return !NON_STANDARD.matcher(root.get(0).root()).matches();
    }

    private static boolean adjoin(List<ListedOption> first, List<ListedOption> second) {
        DoubleSummaryStatistics one =
                first.stream().mapToDouble(ListedOption::strike).summaryStatistics();
        DoubleSummaryStatistics other =
                second.stream().mapToDouble(ListedOption::strike).summaryStatistics();
        return one.getMin() < MAX_BAND_GAP * other.getMax() && other.getMin() < MAX_BAND_GAP * one.getMax();
    }

    /** A strike, and its call less its put. */
    private record ParityGap(double strike, double gap) {}

    private static boolean forwardsAgree(List<ListedOption> first, List<ListedOption> second) {
        ParityGap one = nearestTheMoney(first);
        ParityGap other = nearestTheMoney(second);
        if (one == null || other == null) {
            return true;
        }
        double discounting = MAX_RATE * first.get(0).expiry().years() * (Math.abs(one.gap) + Math.abs(other.gap));
        return Math.abs(one.strike + one.gap - other.strike - other.gap)
                <= FORWARD_TOLERANCE * one.strike + discounting;
    }

    private static @Nullable ParityGap nearestTheMoney(List<ListedOption> options) {
        Map<Double, ListedOption> byStrike = new HashMap<>();
        ParityGap nearest = null;
        for (ListedOption option : options) {
            ListedOption other = option.isPriced() ? byStrike.put(option.strike(), option) : null;
            if (other != null) {
                double gap = Objects.requireNonNull(option.quote().optionType()).sign()
                        * (option.quote().midPrice() - other.quote().midPrice());
                nearest = nearest == null || Math.abs(gap) < Math.abs(nearest.gap)
                        ? new ParityGap(option.strike(), gap)
                        : nearest;
            }
        }
        return nearest;
    }
}
