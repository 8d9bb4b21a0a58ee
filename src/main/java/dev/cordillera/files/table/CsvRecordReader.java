package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits text into records on one separator, within the limits on lines, columns and field length. */
final class CsvRecordReader implements RowReader {
    /** The longest legal record, with every character an escaped quotation mark, plus the parser's read-ahead. */
    private static final int MAX_RECORD_CHARACTERS = 2 * Limits.CHAIN_COLUMNS * Limits.CHAIN_FIELD_LENGTH + 20_000;

    /** A field with a line break and this many separators is taken for table rows inside stray quotation marks. */
    private static final int MIN_SEPARATORS_IN_ROW = 3;

    private final char separator;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private List<String> previous = List.of();
    private int line;
    private int charactersRead;

    CsvRecordReader(String text, char separator) {
        this.separator = separator;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .setTrailingData(true)
                .get();
        // The parser holds a whole record before its size can be checked, so an endless one is stopped here.
        StringReader bounded = new StringReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                charactersRead += length;
                if (charactersRead > MAX_RECORD_CHARACTERS) {
                    throw tooWide();
                }
                return super.read(buffer, offset, length);
            }
        };
        try {
            parser = format.parse(bounded);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records = parser.iterator();
    }

    @Override
    public @Nullable TableRow next() {
        while (true) {
            line = (int) parser.getCurrentLineNumber() + 1;
            charactersRead = 0;
            if (!hasNext()) {
                return null;
            }
            RowReader.requireWithinLimit(line);
            List<String> fields = cleaned(records.next());
            if (!fields.stream().allMatch(String::isEmpty)) {
                return new TableRow(line, fields);
            }
        }
    }

    private boolean hasNext() {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw unclosedQuote();
        }
    }

    private List<String> cleaned(CSVRecord record) {
        if (record.size() > Limits.CHAIN_COLUMNS) {
            throw tooWide();
        }
        List<String> fields = new ArrayList<>(record.size());
        for (String field : record.values()) {
            if (spansRows(field)) {
                throw unclosedQuote();
            }
            if (field.length() > Limits.CHAIN_FIELD_LENGTH) {
                throw tooWide();
            }
            // Dates, roots and spots repeat from row to row, so one copy serves.
            String clean = FileText.clean(field);
            String above = fields.size() < previous.size() ? previous.get(fields.size()) : "";
            fields.add(clean.equals(above) ? above : clean);
        }
        previous = fields;
        return fields;
    }

    /** Two stray quotation marks make one field of all the rows between them. */
    private boolean spansRows(String field) {
        return (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
                && field.chars().filter(c -> c == separator).count() >= MIN_SEPARATORS_IN_ROW;
    }

    private InvalidInput unclosedQuote() {
        return new InvalidInput(
                "", "line " + line + " opens a quotation mark and does not close it; remove or close it");
    }

    private InvalidInput tooWide() {
        return new InvalidInput(
                "",
                "line " + line + " has more than " + Limits.CHAIN_COLUMNS + " columns or a field of more than "
                        + Limits.CHAIN_FIELD_LENGTH + " characters; send a CSV table, and close any quotation mark");
    }
}
