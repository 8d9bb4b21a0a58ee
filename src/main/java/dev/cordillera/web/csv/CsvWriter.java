package dev.cordillera.web.csv;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/**
 * Writes a table for a spreadsheet, in which numbers stay numbers and text stays text. Every row ends in an empty cell, and its line
 * is ended only by the next row, so the spaces that keep a connection alive fall into that cell and change no other.
 */
public final class CsvWriter {
    public static final String MEDIA_TYPE = "text/csv";
    public static final String CONTENT_TYPE = MEDIA_TYPE + ";charset=UTF-8";

    /** Excel reads UTF-8 only behind this mark. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** All text is quoted, since some spreadsheets also split at semicolons and tabs. */
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

    /**
     * Text that a spreadsheet would run as a formula, in ASCII or in full width, or would turn into a number that reads otherwise, as
     * 007, 1E5 and a long account number do. It gains an apostrophe, and so does text that has one, so that a reader can remove it.
     */
    private static final Pattern NEEDS_APOSTROPHE = Pattern.compile(
            "[\\p{Z}\\p{C}]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20]|['\\t\\r\\n]|(0\\d+|\\d{12,}|\\d+[eE][-+]?\\d+)$");

    private final Writer out;

    /** Buffers until {@link #flush}. */
    public CsvWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    public void writeHeader(List<String> columns) throws IOException {
        out.write(BYTE_ORDER_MARK);
        writeCells(columns);
        out.write("padding");
    }

    /** A cell is a finite number, null for none, or else text. */
    public void writeRow(List<? extends @Nullable Object> cells) throws IOException {
        FORMAT.println(out);
        writeCells(cells);
    }

    private void writeCells(List<? extends @Nullable Object> cells) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            FORMAT.print(printable(cells.get(i)), out, i == 0);
        }
        FORMAT.print(null, out, false);
    }

    private static @Nullable Object printable(@Nullable Object cell) {
        if (cell instanceof Double number) {
            // The digits of the JSON answer, which Double.toString gives only from Java 19 on.
            return new BigDecimal(NumberOutput.toString(number, true));
        }
        if (cell == null || cell instanceof Number) {
            return cell;
        }
        String text = cell.toString();
        return NEEDS_APOSTROPHE.matcher(text).lookingAt() ? "'" + text : text;
    }

    public void flush() throws IOException {
        out.flush();
    }

    /** Ends the last row, and leaves the stream open. */
    public void finish() throws IOException {
        FORMAT.println(out);
        out.flush();
    }
}
