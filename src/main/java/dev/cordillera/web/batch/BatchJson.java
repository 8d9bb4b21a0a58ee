package dev.cordillera.web.batch;

import dev.cordillera.web.json.MeasuredJson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.function.IOConsumer;
import org.springframework.http.MediaType;

/** A batch's answer as JSON: the text around the rows and the totals. */
public enum BatchJson implements BatchFormat<JsonRow, Record> {
    DOCUMENT(MediaType.APPLICATION_JSON_VALUE, "{\"results\":[", ",", "", "],\"totals\":", "}", "]}"),
    LINES(MediaType.APPLICATION_NDJSON_VALUE, "", "", "\n", "{\"totals\":", "}\n", "");

    private final String contentType;
    private final String opening;
    private final String between;
    private final String afterRow;
    private final String beforeTotals;
    private final String closing;
    private final String closingWithoutTotals;

    BatchJson(
            String contentType,
            String opening,
            String between,
            String afterRow,
            String beforeTotals,
            String closing,
            String closingWithoutTotals) {
        this.contentType = contentType;
        this.opening = opening;
        this.between = between;
        this.afterRow = afterRow;
        this.beforeTotals = beforeTotals;
        this.closing = closing;
        this.closingWithoutTotals = closingWithoutTotals;
    }

    @Override
    public String contentType() {
        return contentType;
    }

    @Override
    public void writeOpening(OutputStream out) throws IOException {
        write(opening, out);
    }

    @Override
    public void writeRow(JsonRow row, OutputStream out) throws IOException {
        write(row.index() > 0 ? between : "", out);
        out.write(row.json());
        write(afterRow, out);
        if (this == LINES) {
            out.flush();
        }
    }

    @Override
    public void writeTotals(Record totals, OutputStream out) throws IOException {
        writeTotalsWith(MeasuredJson.of(totals)::writeTo, out);
    }

    /** The same for totals that are JSON already. */
    public void writeTotalsWith(IOConsumer<OutputStream> json, OutputStream out) throws IOException {
        write(beforeTotals, out);
        json.accept(out);
        write(closing, out);
    }

    @Override
    public void writeEndWithoutTotals(OutputStream out) throws IOException {
        write(closingWithoutTotals, out);
    }

    private static void write(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
