package dev.cordillera.web.batch;

import dev.cordillera.facade.book.BatchTotalsAccumulator;
import dev.cordillera.service.BatchExecutor;
import dev.cordillera.service.batch.EncodedRow;
import dev.cordillera.web.json.MeasuredJson;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.MediaType;

/**
 * Writes a batch's answer row by row, so that its size costs no memory. Nothing is written before the batch has
 * started, so a refusal of the whole batch still gets its own status.
 */
final class BatchWriter implements BatchExecutor.Sink<EncodedRow> {
    /** The text around the rows and the totals. */
    enum BatchFraming {
        JSON(MediaType.APPLICATION_JSON_VALUE, "{\"results\":[", ",", "", "],\"totals\":", "}"),
        LINES(MediaType.APPLICATION_NDJSON_VALUE, "", "", "\n", "{\"totals\":", "}\n");

        private final String mediaType;
        private final String opening;
        private final String between;
        private final String afterRow;
        private final String beforeTotals;
        private final String closing;

        BatchFraming(
                String mediaType,
                String opening,
                String between,
                String afterRow,
                String beforeTotals,
                String closing) {
            this.mediaType = mediaType;
            this.opening = opening;
            this.between = between;
            this.afterRow = afterRow;
            this.beforeTotals = beforeTotals;
            this.closing = closing;
        }
    }

    private final HttpServletResponse response;
    private final BatchFraming framing;
    private final BatchTotalsAccumulator ledger;
    private boolean opened;

    BatchWriter(HttpServletResponse response, BatchFraming framing, BatchTotalsAccumulator ledger) {
        this.response = response;
        this.framing = framing;
        this.ledger = ledger;
    }

    @Override
    public void accept(EncodedRow row) {
        ledger.add(row.outcome());
        try {
            OutputStream out = write(row.outcome().index() > 0 ? framing.between : "");
            out.write(row.json());
            write(framing.afterRow);
            if (framing == BatchFraming.LINES) {
                out.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Writes a space as a heartbeat. It is legal before any JSON value, and the write fails if the client has
     * disconnected.
     */
    @Override
    public void idle() {
        try {
            write(" ").flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish() throws IOException {
        MeasuredJson totals = MeasuredJson.of(ledger.totals());
        totals.writeTo(write(framing.beforeTotals));
        write(framing.closing);
    }

    /** Writes text, after the answer's opening if it is the first, and returns the stream. */
    private OutputStream write(String text) throws IOException {
        if (!opened) {
            response.setContentType(framing.mediaType);
        }
        OutputStream out = response.getOutputStream();
        out.write((opened ? text : framing.opening + text).getBytes(StandardCharsets.UTF_8));
        opened = true;
        return out;
    }
}
