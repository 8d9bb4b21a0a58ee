package dev.cordillera.files.table;

import java.util.List;

/** The cleaned fields of a row that has some, and the line on which it begins. */
public record TableRow(int line, List<String> fields) {
    /** The field in a column, which is empty beyond the row's end. */
    public String field(int column) {
        return column < fields.size() ? fields.get(column) : "";
    }

    public TableCell cell(int column) {
        return new TableCell(line, field(column));
    }

    public int width() {
        return fields.size();
    }

    /** The fields that are not empty. */
    public List<String> filled() {
        return fields.stream().filter(field -> !field.isEmpty()).toList();
    }
}
