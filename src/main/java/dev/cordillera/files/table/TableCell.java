package dev.cordillera.files.table;

import java.util.regex.Pattern;

/** A cleaned field and the line it stands on. It is blank where the file has no such column. */
public record TableCell(int line, String text) {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[-.\u2013\u2014]{0,3}|#?n[/.]?[ad]\\.?|#n/a .*|#nv|<na>|nan|null|none");

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Whether it is blank, or one of the marks that vendors and spreadsheets write for a missing number. */
    public boolean isMissing() {
        return MISSING.matcher(text).matches();
    }

    @Override
    public String toString() {
        return FileText.quoted(text) + " on line " + line;
    }
}
