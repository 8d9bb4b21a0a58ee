package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableCell;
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
record UnderlyingDetails(String name, @Nullable String currency, OptionalDouble spot) {
    private static final Pattern TICKER = Pattern.compile("\\^?([A-Z][A-Z.]{0,9})");
    private static final Pattern CBOE_TITLE = Pattern.compile(TICKER.pattern() + " \\(.*\\)", Pattern.CASE_INSENSITIVE);
    private static final Pattern LABELLED_SPOT =
            Pattern.compile("(?i)(?:last|spot|underlying)(?: price)?(?: ?[:=] ?| |$)(.*)");

    static UnderlyingDetails of(ChainTable table, List<ListedOption> listedOptions, NumberParser numbers) {
        Set<Integer> lines = listedOptions.stream().map(ListedOption::line).collect(Collectors.toSet());
        List<RawOption> rawOptions = table.rawOptions().stream()
                .filter(rawOption -> lines.contains(rawOption.line()))
                .toList();
        List<String> tickers = singleValue(rawOptions, TICKER, ChainColumn.UNDERLYING, ChainColumn.SYMBOL);
        List<String> currencies = singleValue(rawOptions, Pattern.compile("([A-Z]{3})"), ChainColumn.CURRENCY);
        Stream<String> titled = table.titles().stream().flatMap(row -> cboeTicker(row).stream());
        Stream<String> roots = listedOptions.stream()
                .map(ListedOption::root)
                .filter(root -> TICKER.matcher(root).matches())
                .min(Comparator.naturalOrder())
                .stream();
        return new UnderlyingDetails(
                Stream.concat(tickers.stream(), Stream.concat(titled, roots))
                        .findFirst()
                        .orElse("UNDERLYING"),
                currencies.isEmpty() ? null : currencies.get(0),
                spot(table, rawOptions, numbers));
    }

    /**
     * The single value matching {@code form} in the first column that has any, or an empty list. Refuses several
     * values.
     */
    private static List<String> singleValue(List<RawOption> rawOptions, Pattern form, ChainColumn... columns) {
        for (ChainColumn column : columns) {
            List<String> values = rawOptions.stream()
                    .map(rawOption -> form.matcher(rawOption.cell(column).text().toUpperCase(Locale.ROOT)))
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

    private static OptionalDouble spot(ChainTable table, List<RawOption> rawOptions, NumberParser numbers) {
        Stream<String> inColumns = rawOptions.stream()
                .flatMap(rawOption ->
                        Stream.of(rawOption.cell(ChainColumn.SPOT), rawOption.cell(ChainColumn.UNDERLYING)))
                .map(TableCell::text);
        // A spreadsheet may change the table's decimal mark and leave a title's text alone, so try both marks.
        return Stream.concat(inColumns, table.titles().stream().flatMap(UnderlyingDetails::spotsInTitle))
                .flatMapToDouble(text -> Stream.of(numbers, NumberParser.POINT, NumberParser.COMMA)
                        .flatMapToDouble(parser -> parser.parse(text).stream())
                        .limit(1))
                .filter(ListedOption::isValidLevel)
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
