package dev.cordillera.web.batch;

import java.io.IOException;
import java.io.OutputStream;

/** One form of an answer that has rows of type R, and then totals of type T. */
public interface BatchFormat<R, T> {
    String contentType();

    void writeOpening(OutputStream out) throws IOException;

    /** What it writes last must allow spaces to follow, as must the opening. */
    void writeRow(R row, OutputStream out) throws IOException;

    void writeTotals(T totals, OutputStream out) throws IOException;

    /** Ends the leading results of a job that has no totals. */
    void writeEndWithoutTotals(OutputStream out) throws IOException;
}
