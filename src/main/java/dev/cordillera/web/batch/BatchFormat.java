package dev.cordillera.web.batch;

import dev.cordillera.facade.book.Totals;
import java.io.IOException;
import java.io.OutputStream;

/** One form of a batch's answer. */
interface BatchFormat {
    String contentType();

    void writeOpening(OutputStream out) throws IOException;

    /** What it writes last must allow spaces to follow, as must the opening. */
    void writeRow(EncodedRow row, OutputStream out) throws IOException;

    void writeTotals(Totals totals, OutputStream out) throws IOException;
}
