package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table whose first rows are held, to find its header among them, and whose other rows can be read once. */
public final class Table {
    /** Up to 99 title rows, the header, and a few rows that show what lies under it. */
    static final int FIRST_ROWS = 104;

    private final RowReader reader;
    private final char separator;
    private final String name;
    private final List<TableRow> firstRows = new ArrayList<>();
    private @Nullable InvalidInput fault;

    Table(RowReader reader, char separator, String name) {
        this.reader = reader;
        this.separator = separator;
        this.name = name;
        try {
            for (TableRow row; firstRows.size() < FIRST_ROWS && (row = reader.next()) != null; ) {
                firstRows.add(row);
            }
        } catch (InvalidInput unreadable) {
            // It counts only if this turns out to be the right separator or sheet.
            fault = unreadable;
        }
    }

    /** The character between the fields; a comma for a worksheet. */
    public char separator() {
        return separator;
    }

    /** The worksheet's name; empty for text. */
    public String name() {
        return name;
    }

    public List<TableRow> firstRows() {
        return firstRows;
    }

    /** Why the first rows could not all be read. */
    Optional<InvalidInput> fault() {
        return Optional.ofNullable(fault);
    }

    public void forEachRowBelow(int line, Consumer<TableRow> action) {
        if (fault != null) {
            throw fault;
        }
        firstRows.stream().filter(row -> row.line() > line).forEach(action);
        if (firstRows.size() == FIRST_ROWS) {
            for (TableRow row = reader.next(); row != null; row = reader.next()) {
                action.accept(row);
            }
        }
    }

    /** Why a row's fields cannot be matched to the columns of a header, if they cannot. */
    public Optional<String> misalignment(TableRow row, int headerWidth) {
        boolean hasExtraFields = row.fields().stream().skip(headerWidth).anyMatch(field -> !field.isEmpty());
        // With spaces as separators an empty field vanishes, so a short row cannot be matched either.
        return hasExtraFields || (separator == ' ' && row.width() < headerWidth)
                ? Optional.of("has " + row.width() + " fields where the header has " + headerWidth
                        + "; put quotation marks around a field that holds the separator")
                : Optional.empty();
    }
}
