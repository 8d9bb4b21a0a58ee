package dev.cordillera.web.batch;

import dev.cordillera.facade.book.BatchTotalsAccumulator;
import dev.cordillera.service.BatchExecutor;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Writes a batch's answer row by row, so that its size costs no memory. Nothing is written before the batch has
 * started, so a refusal of the whole batch still gets its own status.
 */
final class BatchWriter implements BatchExecutor.Sink<EncodedRow> {
    private final HttpServletResponse response;
    private final BatchFormat format;
    private final BatchTotalsAccumulator sums;
    private boolean opened;

    BatchWriter(HttpServletResponse response, BatchFormat format, BatchTotalsAccumulator sums) {
        this.response = response;
        this.format = format;
        this.sums = sums;
    }

    @Override
    public void accept(EncodedRow row) {
        sums.add(row.outcome());
        try {
            format.writeRow(row, stream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a space as a heartbeat. Every format allows one here, and the write fails if the client has disconnected. */
    @Override
    public void idle() {
        try {
            OutputStream out = stream();
            out.write(' ');
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish() throws IOException {
        format.writeTotals(sums.totals(), stream());
    }

    /** The response's stream, with the answer's opening written. */
    private OutputStream stream() throws IOException {
        if (!opened) {
            opened = true;
            response.setContentType(format.contentType());
            format.writeOpening(response.getOutputStream());
        }
        return response.getOutputStream();
    }
}
