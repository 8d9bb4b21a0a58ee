package dev.cordillera.market.chain;

/** A cleaned field and the line it stands on. It is blank where the file has no such column. */
record Cell(int line, String text) {
    boolean isBlank() {
        return text.isEmpty();
    }

    @Override
    public String toString() {
        return FileText.shown(text) + " on line " + line;
    }
}
