package dev.cordillera.web.batch;

import dev.cordillera.service.BatchExecutor;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Writes a batch's answer row by row, so that its size costs no memory. Nothing is written before the batch has
 * started, so a refusal of the whole batch still gets its own status.
 */
public final class BatchWriter<R, T> implements BatchExecutor.Sink<R> {
    private final HttpServletResponse response;
    private final BatchFormat<? super R, ? super T> format;
    private final Consumer<R> sums;
    private boolean opened;

    /** Each row goes to the sums before it is written. */
    public BatchWriter(HttpServletResponse response, BatchFormat<? super R, ? super T> format, Consumer<R> sums) {
        this.response = response;
        this.format = format;
        this.sums = sums;
    }

    @Override
    public void accept(R row) {
        sums.accept(row);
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

    public void finish(T totals) throws IOException {
        format.writeTotals(totals, stream());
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
