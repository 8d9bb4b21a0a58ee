package dev.cordillera.web.batch;

import dev.cordillera.facade.Trade;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.BatchTotalsAccumulator;
import dev.cordillera.facade.book.Totals;
import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.service.batch.BatchService;
import dev.cordillera.web.csv.CsvWriter;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.market.StoredMarkets;
import dev.cordillera.web.problem.ProblemTranslator;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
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
    private final StoredMarkets storedMarkets;

    BatchController(
            BatchService batches, ProblemTranslator problems, RequestMemory memory, StoredMarkets storedMarkets) {
        this.batches = batches;
        this.problems = problems;
        this.memory = memory;
        this.storedMarkets = storedMarkets;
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
        BatchContext context = request.book(storedMarkets.resolve(request.market(), request.marketId()));
        TotalsPlan plan = request.totalsPlan(context);
        BatchFormat<? super EncodedRow, ? super Totals> format = switch (AnswerForm.acceptedBy(http)) {
            case JSON -> BatchJson.DOCUMENT;
            case NDJSON -> BatchJson.LINES;
            case CSV -> new BatchCsv(plan.trades(), context.currency());
        };
        if (plan.isLarge()) {
            memory.reserveAnswer(plan, plan.heapBytes());
        }
        BatchRowEncoder encoder = new BatchRowEncoder(context.scenarios(), problems);
        BatchTotalsAccumulator sums = new BatchTotalsAccumulator(context, plan);
        BatchWriter<EncodedRow, Totals> writer = new BatchWriter<>(response, format, row -> sums.add(row.outcome()));
        try {
            batches.price(
                    context,
                    request.trades().stream()
                            .<Supplier<Trade>>map(trade -> () -> trade.get().trade())
                            .toList(),
                    outcome -> encoder.encode(request.trades().get(outcome.index()), outcome),
                    EncodedRow::heapBytes,
                    writer);
            writer.finish(sums.totals());
        } catch (UncheckedIOException callerLeft) {
            throw callerLeft.getCause();
        }
    }
}
