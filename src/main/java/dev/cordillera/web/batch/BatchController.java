package dev.cordillera.web.batch;

import dev.cordillera.facade.Trade;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.BatchTotalsAccumulator;
import dev.cordillera.facade.book.Totals;
import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.service.batch.BatchService;
import dev.cordillera.web.csv.CsvWriter;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.problem.ProblemTranslator;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Whole books. */
@RestController
@Tag(name = "Batches")
class BatchController {
    private final BatchService batches;
    private final ProblemTranslator problems;
    private final RequestMemory memory;

    BatchController(BatchService batches, ProblemTranslator problems, RequestMemory memory) {
        this.batches = batches;
        this.problems = problems;
        this.memory = memory;
    }

    /** Prices many trades, and each under many scenarios. With Accept: application/x-ndjson, results stream a line each; with text/csv, a row for each trade and figure. */
    @PostMapping(
            path = "/v1/batches",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_NDJSON_VALUE, CsvWriter.MEDIA_TYPE})
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = BatchResult.class)),
                @Content(mediaType = MediaType.APPLICATION_NDJSON_VALUE, schema = @Schema(type = "string")),
                @Content(mediaType = CsvWriter.MEDIA_TYPE, schema = @Schema(type = "string"))
            })
    void priceBatch(@RequestBody BatchRequest request, HttpServletRequest http, HttpServletResponse response)
            throws IOException {
        BatchContext context = request.book();
        TotalsPlan plan = request.totalsPlan(context);
        BatchFormat<? super EncodedRow, ? super Totals> format = format(http, context, plan);
        if (plan.isLarge()) {
            memory.reserveAnswer(plan, plan.heapBytes());
        }
        BatchTotalsAccumulator sums = new BatchTotalsAccumulator(context, plan);
        BatchWriter<EncodedRow, Totals> writer = new BatchWriter<>(response, format, row -> sums.add(row.outcome()));
        try {
            batches.price(
                    context,
                    request.trades().stream()
                            .<Supplier<Trade>>map(trade -> () -> trade.get().trade())
                            .toList(),
                    new BatchRowEncoder(request, context.scenarios(), problems)::encode,
                    EncodedRow::heapBytes,
                    writer);
            writer.finish(sums.totals());
        } catch (UncheckedIOException callerLeft) {
            throw callerLeft.getCause();
        }
    }

    /**
     * Another form than JSON only if it is strictly preferred: generated clients accept every media type of a route, but parse only
     * JSON.
     */
    private static BatchFormat<? super EncodedRow, ? super Totals> format(
            HttpServletRequest http, BatchContext context, TotalsPlan plan) {
        List<MediaType> accepted = MediaType.parseMediaTypes(Collections.list(http.getHeaders(HttpHeaders.ACCEPT)));
        double json = quality(accepted, MediaType.APPLICATION_JSON);
        double lines = quality(accepted, MediaType.APPLICATION_NDJSON);
        if (quality(accepted, MediaType.valueOf(CsvWriter.MEDIA_TYPE)) > Math.max(json, lines)) {
            return new BatchCsv(plan.trades(), context.currency());
        }
        return lines > json ? BatchJson.LINES : BatchJson.DOCUMENT;
    }

    private static double quality(List<MediaType> accepted, MediaType type) {
        return accepted.stream()
                .filter(type::equalsTypeAndSubtype)
                .mapToDouble(MediaType::getQualityValue)
                .max()
                .orElse(0);
    }
}
