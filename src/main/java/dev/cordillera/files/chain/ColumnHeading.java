package dev.cordillera.files.chain;

import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.TableRow;
import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A recognised column header.
 *
 * @param rank preference, lowest first: twice the name's index in {@link ChainColumn#names}, plus 1 if it matched only
 *     without its bracketed suffix
 * @param side the option type that it names, as in "Call Bid"
 */
record ColumnHeading(
        int index,
        String text,
        ChainColumn column,
        int rank,
        @Nullable OptionType side) {
    /** Dates before numbers, and then the most preferred name. */
    static final Comparator<ColumnHeading> BY_PREFERENCE =
            Comparator.comparing(ColumnHeading::column).thenComparingInt(ColumnHeading::rank);

    private static final int MAX_LENGTH = 80;

    private static final Pattern SIDE_FIRST = Pattern.compile("(?<side>calls?|puts?|c|p)(?<name>.+)");
    private static final Pattern SIDE_LAST = Pattern.compile("(?<name>.+?)(?<side>calls?|puts?)");
    private static final Pattern BUSINESS_DAYS = Pattern.compile(
            "(?i)(?:bus(?:iness)?|trading|working)[ ._-]*days|[(\\[](?:business|trading|working|bd|bdays)[)\\]]");

    /** A word for the underlying and one for a price, in any order, among words that change neither. */
    private static final Pattern SPOT_IN_WORDS = Pattern.compile("(?=.*(?:und|spot|stock|index|share|equity))"
            + "(?=.*(?:price|px|level|value|clos|last|mark|mid|ref))"
            + "(?:underlying|underlier|undl?|spot|stock|index|share|equity|asset|security|price|px|level|value|close"
            + "|closing|last|market|mark|mid|reference|ref|current|regular|opt|of)++");

    private static final Map<String, ChainColumn> COLUMNS = Arrays.stream(ChainColumn.values())
            .flatMap(column -> column.names().stream().map(name -> Map.entry(name, column)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Understands a name in any letter case, with any punctuation, and with or without a unit in brackets. */
    static Optional<ColumnHeading> of(int index, String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String bare = FileText.letters(FileText.withoutUnit(text));
        Optional<ColumnHeading> named = matchName(index, text, FileText.letters(text))
                .or(() -> matchName(index, text, bare).map(ColumnHeading::demoted));
        if (countsBusinessDays(text) && named.stream().allMatch(heading -> heading.column.isExpiry())) {
            return Optional.of(leastPreferred(index, text, ChainColumn.EXPIRY));
        }
        return named.isEmpty() && SPOT_IN_WORDS.matcher(bare).matches()
                ? Optional.of(leastPreferred(index, text, ChainColumn.SPOT))
                : named;
    }

    static boolean countsBusinessDays(String text) {
        return BUSINESS_DAYS.matcher(text).find();
    }

    /** A header's names, with those of expiries left blank where they hold tenors and another holds the dates. */
    static List<String> withDatesOverTenors(List<String> names, List<TableRow> below, DateParser dates) {
        Map<Boolean, List<Integer>> byDated = IntStream.range(0, names.size())
                .filter(i -> of(i, names.get(i))
                        .filter(heading -> heading.column == ChainColumn.EXPIRY)
                        .isPresent())
                .boxed()
                .collect(Collectors.groupingBy(i -> below.stream().anyMatch(row -> dates.isDate(row.field(i)))));
        List<String> kept = new ArrayList<>(names);
        if (byDated.containsKey(true)) {
            byDated.getOrDefault(false, List.of()).forEach(i -> kept.set(i, ""));
        }
        return kept;
    }

    private static ColumnHeading leastPreferred(int index, String text, ChainColumn column) {
        return new ColumnHeading(index, text, column, 2 * column.names().size(), null);
    }

    /** The side of a name that is nothing but "Calls" or "Puts". */
    static Optional<OptionType> sideNamedBy(String text) {
        return switch (FileText.letters(text)) {
            case "call", "calls" -> Optional.of(OptionType.CALL);
            case "put", "puts" -> Optional.of(OptionType.PUT);
            default -> Optional.empty();
        };
    }

    /** Whether the header is "Vol", which means volume in a file with prices, and volatility in one without. */
    boolean mayBeVolume() {
        return column == ChainColumn.VOLATILITY && rank / 2 == column.names().indexOf("vol");
    }

    ColumnHeading at(int otherIndex) {
        return new ColumnHeading(otherIndex, text, column, rank, side);
    }

    ColumnHeading as(ChainColumn otherColumn) {
        return new ColumnHeading(index, text, otherColumn, rank, side);
    }

    /** Lowers the preference, so that "Bid" is chosen over "Bid (size)". */
    private ColumnHeading demoted() {
        return new ColumnHeading(index, text, column, rank + 1, side);
    }

    private static Optional<ColumnHeading> matchName(int index, String text, String name) {
        return lookUp(index, text, name, null)
                .or(() -> matchNameWithSide(index, text, SIDE_FIRST.matcher(name)))
                .or(() -> matchNameWithSide(index, text, SIDE_LAST.matcher(name)));
    }

    private static Optional<ColumnHeading> matchNameWithSide(int index, String text, Matcher parts) {
        if (!parts.matches()) {
            return Optional.empty();
        }
        OptionType side = parts.group("side").startsWith("c") ? OptionType.CALL : OptionType.PUT;
        return lookUp(index, text, parts.group("name"), side);
    }

    private static Optional<ColumnHeading> lookUp(int index, String text, String name, @Nullable OptionType side) {
        return Optional.ofNullable(COLUMNS.get(name))
                .map(column -> new ColumnHeading(
                        index, text, column, 2 * column.names().indexOf(name), side));
    }
}
