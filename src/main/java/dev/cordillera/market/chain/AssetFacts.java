package dev.cordillera.market.chain;

import dev.cordillera.failure.InvalidInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The underlying's name, currency and spot, from the file's title rows or columns. */
record AssetFacts(String name, @Nullable String currency, OptionalDouble spot) {
    private static final Pattern TICKER = Pattern.compile("\\^?([A-Z][A-Z.]{0,9})");
    private static final Pattern CBOE_TITLE = Pattern.compile(TICKER.pattern() + " \\(.*\\)", Pattern.CASE_INSENSITIVE);
    private static final Pattern LABELLED_SPOT =
            Pattern.compile("(?i)(?:last|spot|underlying)(?: price)?(?: ?[:=] ?| |$)(.*)");

    static AssetFacts of(Table table, List<Listing> listings, NumberSpelling numbers) {
        Set<Integer> lines = listings.stream().map(Listing::line).collect(Collectors.toSet());
        List<Entry> entries = table.entries().stream()
                .filter(entry -> lines.contains(entry.line()))
                .toList();
        List<String> tickers = singleValue(entries, TICKER, Column.UNDERLYING, Column.SYMBOL);
        List<String> currencies = singleValue(entries, Pattern.compile("([A-Z]{3})"), Column.CURRENCY);
        Stream<String> titled = table.titles().stream().flatMap(row -> cboeTicker(row).stream());
        Stream<String> roots = listings.stream()
                .map(Listing::root)
                .filter(root -> TICKER.matcher(root).matches())
                .min(Comparator.naturalOrder())
                .stream();
        return new AssetFacts(
                Stream.concat(tickers.stream(), Stream.concat(titled, roots))
                        .findFirst()
                        .orElse("UNDERLYING"),
                currencies.isEmpty() ? null : currencies.get(0),
                spot(table, entries, numbers));
    }

    /**
     * The single value matching {@code form} in the first column that has any, or an empty list. Refuses several
     * values.
     */
    private static List<String> singleValue(List<Entry> entries, Pattern form, Column... columns) {
        for (Column column : columns) {
            List<String> values = entries.stream()
                    .map(entry -> form.matcher(entry.cell(column).text().toUpperCase(Locale.ROOT)))
                    .filter(Matcher::matches)
                    .map(value -> value.group(1))
                    .distinct()
                    .toList();
            if (values.size() > 1) {
                throw new InvalidInput(
                        "",
                        "the file mixes " + values.get(0) + " and " + values.get(1)
                                + "; send one underlying in one currency, or name the column root if these are roots");
            }
            if (!values.isEmpty()) {
                return values;
            }
        }
        return List.of();
    }

    private static OptionalDouble spot(Table table, List<Entry> entries, NumberSpelling numbers) {
        Stream<String> inColumns = entries.stream()
                .flatMap(entry -> Stream.of(entry.cell(Column.SPOT), entry.cell(Column.UNDERLYING)))
                .map(Cell::text);
        // A spreadsheet may change the table's decimal mark and leave a title's text alone, so try both marks.
        return Stream.concat(inColumns, table.titles().stream().flatMap(AssetFacts::spotsInTitle))
                .flatMapToDouble(text -> Stream.of(numbers, NumberSpelling.POINT, NumberSpelling.COMMA)
                        .flatMapToDouble(parser -> parser.read(text).stream())
                        .limit(1))
                .filter(Listing::isLevel)
                .findFirst();
    }

    /** Cboe's older files begin with the ticker and a name in brackets, then the spot and its change. */
    private static Optional<String> cboeTicker(List<String> row) {
        Matcher title = CBOE_TITLE.matcher(row.get(0));
        return row.size() == 3 && title.matches()
                ? Optional.of(title.group(1).toUpperCase(Locale.ROOT))
                : Optional.empty();
    }

    /** Candidates for the spot: the text after a label such as "Last:", or after Cboe's ticker. */
    private static Stream<String> spotsInTitle(List<String> row) {
        List<String> found = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Matcher labelled = LABELLED_SPOT.matcher(row.get(i));
            boolean isLabel = labelled.matches();
            boolean isCboe = i == 0 && cboeTicker(row).isPresent();
            if (isLabel && !labelled.group(1).isEmpty()) {
                found.add(labelled.group(1));
            } else if ((isLabel || isCboe) && i + 1 < row.size()) {
                found.add(row.get(i + 1));
            }
        }
        return found.stream();
    }
}
