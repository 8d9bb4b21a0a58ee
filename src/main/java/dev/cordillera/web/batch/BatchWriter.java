package dev.cordillera.web.batch;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.service.Batch;
import dev.cordillera.service.batch.Ledger;
import dev.cordillera.service.batch.TradeOutcome;
import dev.cordillera.web.json.WireWriter;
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
final class BatchWriter implements Batch.Sink<TradeOutcome> {
    /** The text around the rows and the totals. */
    enum Form {
        JSON(MediaType.APPLICATION_JSON_VALUE, "{\"results\":[", ",", "", "],\"totals\":", "}"),
        LINES(MediaType.APPLICATION_NDJSON_VALUE, "", "", "\n", "{\"totals\":", "}\n");

        private final String mediaType;
        private final String opening;
        private final String between;
        private final String afterRow;
        private final String beforeTotals;
        private final String closing;

        Form(String mediaType, String opening, String between, String afterRow, String beforeTotals, String closing) {
            this.mediaType = mediaType;
            this.opening = opening;
            this.between = between;
            this.afterRow = afterRow;
            this.beforeTotals = beforeTotals;
            this.closing = closing;
        }
    }

    private final HttpServletResponse response;
    private final Form form;
    private final BatchRows rows;
    private final Ledger ledger;
    private boolean opened;

    BatchWriter(HttpServletResponse response, Form form, BatchRows rows, Ledger ledger) {
        this.response = response;
        this.form = form;
        this.rows = rows;
        this.ledger = ledger;
    }

    @Override
    public void accept(TradeOutcome outcome) {
        TradeOutcome written = outcome;
        byte[] row;
        try {
            row = WireWriter.write(rows.of(outcome));
        } catch (NoConvergence overflow) {
            written = new TradeOutcome.Failed(outcome.index(), overflow);
            row = WireWriter.write(rows.of(written));
        }
        ledger.add(written);
        write(outcome.index() > 0 ? form.between : "", row, form.afterRow, form == Form.LINES);
    }

    /** A space is legal before any JSON value, and writing it is the only way to learn that the caller has left. */
    @Override
    public void idle() {
        write(" ", new byte[0], "", true);
    }

    void finish() {
        write(form.beforeTotals, WireWriter.write(ledger.totals()), form.closing, false);
    }

    private void write(String before, byte[] json, String after, boolean flush) {
        try {
            if (!opened) {
                response.setContentType(form.mediaType);
            }
            OutputStream out = response.getOutputStream();
            out.write(((opened ? "" : form.opening) + before).getBytes(StandardCharsets.UTF_8));
            opened = true;
            out.write(json);
            out.write(after.getBytes(StandardCharsets.UTF_8));
            if (flush) {
                out.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
