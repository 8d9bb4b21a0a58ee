package dev.cordillera.files.table;

/** A cleaned field and the line it stands on. It is blank where the file has no such column. */
public record TableCell(int line, String text) {
    public boolean isBlank() {
        return text.isEmpty();
    }

    @Override
    public String toString() {
        return FileText.quoted(text) + " on line " + line;
    }
}
