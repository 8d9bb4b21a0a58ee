package dev.cordillera.web.job;

import dev.cordillera.facade.book.Totals;
import dev.cordillera.failure.Failure;
import dev.cordillera.service.job.JobFormat;
import dev.cordillera.service.job.ReadyResults;
import dev.cordillera.service.storage.Compression;
import dev.cordillera.web.batch.AnswerForm;
import dev.cordillera.web.batch.BatchCsv;
import dev.cordillera.web.batch.BatchFormat;
import dev.cordillera.web.batch.BatchJson;
import dev.cordillera.web.batch.EncodedRow;
import dev.cordillera.web.batch.JsonRow;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.json.StoredJson;
import dev.cordillera.web.problem.AnswerCutShort;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Streams a job's results in the forms of a batch. For JSON it copies the stored bytes, and parses nothing. */
record JobResultsWriter(ReadyResults results, int after, RequestMemory memory, HttpServletResponse response) {
    void write(AnswerForm form) throws IOException {
        memory.reserveAnswer(results, results.heapBytes());
        try {
            switch (form) {
                case JSON -> writeJson(BatchJson.DOCUMENT);
                case NDJSON -> writeJson(BatchJson.LINES);
                case CSV -> writeCsv();
            }
        } catch (UncheckedIOException callerLeft) {
            throw callerLeft.getCause();
        } catch (Failure failure) {
            if (response.isCommitted()) {
                throw new AnswerCutShort(failure);
            }
            response.resetBuffer();
            throw failure;
        }
    }

    private void writeJson(BatchJson format) throws IOException {
        OutputStream out = open(format);
        results.forEachAfter(after, (trade, json) -> format.writeRow(new StoredRow(trade - after, json), out));
        if (results.hasTotals()) {
            byte[] totals = results.document(JobFormat.TOTALS);
            format.writeTotalsWith(to -> Compression.inflate(totals, json -> json.transferTo(to)), out);
        } else {
            format.writeEndWithoutTotals(out);
        }
    }

    private void writeCsv() throws IOException {
        JobDocuments.BookLabels labels = read(JobDocuments.LABELS, JobDocuments.BookLabels.class);
        BatchCsv format = new BatchCsv(labels.trades(), labels.currency());
        Totals totals = results.hasTotals() ? read(JobFormat.TOTALS, Totals.class) : null;
        OutputStream out = open(format);
        results.forEachAfter(after, (trade, json) -> format.writeRow(EncodedRow.decode(trade, json), out));
        if (totals != null) {
            format.writeTotals(totals, out);
        } else {
            format.writeEndWithoutTotals(out);
        }
    }

    private <T> T read(String document, Class<T> type) {
        return StoredJson.inflate(results.document(document), type, memory::reserveBoundBody);
    }

    private OutputStream open(BatchFormat<?, ?> format) throws IOException {
        response.setContentType(format.contentType());
        format.writeOpening(response.getOutputStream());
        return response.getOutputStream();
    }

    private record StoredRow(int index, byte[] json) implements JsonRow {}
}
