package dev.cordillera.market.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file split into the rows above its header and the options below it.
 *
 * @param titles the fields that are not empty, of each row above the header
 */
record Table(char separator, List<List<String>> titles, List<Entry> entries) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final int TITLE_ROWS = 100;
    private static final Pattern ALIGNMENT = Pattern.compile("(?m)^ ++| ++$|(?<= ) ++");

    /** Takes the first separator under which some row is a header. */
    static Table read(String text, Findings findings) {
        Require.that(!text.isBlank(), "", "the file is empty; send the option chain, as CSV, as the request's body");
        InvalidInput firstObstacle = null;
        for (char separator : SEPARATORS) {
            Records records =
                    new Records(separator == ' ' ? ALIGNMENT.matcher(text).replaceAll("") : text, separator);
            List<List<String>> titles = new ArrayList<>();
            Optional<Header> header = Optional.empty();
            try {
                header = header(records, titles);
            } catch (InvalidInput obstacle) {
                firstObstacle = firstObstacle == null ? obstacle : firstObstacle;
            }
            if (header.isPresent()) {
                return new Table(separator, titles, entries(records, header.get(), separator, findings));
            }
        }
        throw firstObstacle != null
                ? firstObstacle
                : new InvalidInput(
                        "",
                        "none of the first " + TITLE_ROWS + " rows is a header; the file needs columns named expiry and"
                                + " strike, with type, bid and ask, or type and price, or volatility");
    }

    private record Header(List<Layout> layouts, int width) {}

    private static Optional<Header> header(Records records, List<List<String>> titles) {
        List<String> above = List.of();
        while (titles.size() < TITLE_ROWS) {
            List<String> row = records.next();
            if (row == null) {
                break;
            }
            List<Layout> layouts = Layout.of(row, above, records.line());
            if (!layouts.isEmpty()) {
                return Optional.of(new Header(layouts, row.size()));
            }
            titles.add(row.stream().filter(field -> !field.isEmpty()).toList());
            above = row;
        }
        return Optional.empty();
    }

    private static List<Entry> entries(Records records, Header header, char separator, Findings findings) {
        List<Entry> entries = new ArrayList<>();
        for (List<String> row = records.next(); row != null; row = records.next()) {
            boolean spills = row.stream().skip(header.width()).anyMatch(field -> !field.isEmpty());
            // Between spaces an empty field leaves no trace, so a short row cannot be lined up.
            if (spills || (separator == ' ' && row.size() < header.width())) {
                findings.exclude(
                        records.line(),
                        "has " + row.size() + " fields where the header has " + header.width()
                                + "; put quotation marks around a field that holds the separator");
                continue;
            }
            for (Layout layout : header.layouts()) {
                entries.add(new Entry(records.line(), layout, row));
            }
        }
        return entries;
    }
}
