package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.CsvRecordReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file split into the rows above its header and the options below it.
 *
 * @param titles the fields that are not empty, of each row above the header
 */
record ChainTable(char separator, List<List<String>> titles, List<RawOption> rawOptions) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final int MAX_TITLE_ROWS = 100;
    private static final Pattern ALIGNMENT = Pattern.compile("(?m)^ ++| ++$|(?<= ) ++");

    /** Takes the first separator under which some row is a header. */
    static ChainTable read(String text, ChainDiagnostics diagnostics) {
        Require.that(!text.isBlank(), "", "the file is empty; send the option chain, as CSV, as the request's body");
        InvalidInput firstError = null;
        for (char separator : SEPARATORS) {
            CsvRecordReader records = new CsvRecordReader(
                    separator == ' ' ? ALIGNMENT.matcher(text).replaceAll("") : text, separator);
            List<List<String>> titles = new ArrayList<>();
            Optional<HeaderRow> header = Optional.empty();
            try {
                header = header(records, titles);
            } catch (InvalidInput error) {
                firstError = firstError == null ? error : firstError;
            }
            if (header.isPresent()) {
                return new ChainTable(separator, titles, entries(records, header.get(), separator, diagnostics));
            }
        }
        throw firstError != null
                ? firstError
                : new InvalidInput(
                        "",
                        "none of the first " + MAX_TITLE_ROWS
                                + " rows is a header; the file needs columns named expiry and"
                                + " strike, with type, bid and ask, or type and price, or volatility");
    }

    private record HeaderRow(List<ColumnLayout> layouts, int width) {}

    private static Optional<HeaderRow> header(CsvRecordReader records, List<List<String>> titles) {
        List<String> above = List.of();
        while (titles.size() < MAX_TITLE_ROWS) {
            List<String> row = records.next();
            if (row == null) {
                break;
            }
            List<ColumnLayout> layouts = ColumnLayout.of(row, above, records.line());
            if (!layouts.isEmpty()) {
                return Optional.of(new HeaderRow(layouts, row.size()));
            }
            titles.add(row.stream().filter(field -> !field.isEmpty()).toList());
            above = row;
        }
        return Optional.empty();
    }

    private static List<RawOption> entries(
            CsvRecordReader records, HeaderRow header, char separator, ChainDiagnostics diagnostics) {
        List<RawOption> rawOptions = new ArrayList<>();
        for (List<String> row = records.next(); row != null; row = records.next()) {
            boolean hasExtraFields = row.stream().skip(header.width()).anyMatch(field -> !field.isEmpty());
            // With spaces as separators an empty field vanishes, so a short row cannot be matched to the header.
            if (hasExtraFields || (separator == ' ' && row.size() < header.width())) {
                diagnostics.exclude(
                        records.line(),
                        "has " + row.size() + " fields where the header has " + header.width()
                                + "; put quotation marks around a field that holds the separator");
                continue;
            }
            for (ColumnLayout layout : header.layouts()) {
                rawOptions.add(new RawOption(records.line(), layout, row));
            }
        }
        return rawOptions;
    }
}
