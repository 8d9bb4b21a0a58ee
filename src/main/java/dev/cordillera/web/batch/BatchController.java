package dev.cordillera.web.batch;

import dev.cordillera.facade.Trade;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.BatchTotalsAccumulator;
import dev.cordillera.service.batch.BatchService;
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

    BatchController(BatchService batches, ProblemTranslator problems) {
        this.batches = batches;
        this.problems = problems;
    }

    /** Prices many trades, and each under many scenarios. With Accept: application/x-ndjson, results stream a line each. */
    @PostMapping(
            path = "/v1/batches",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_NDJSON_VALUE})
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = BatchResult.class)),
                @Content(mediaType = MediaType.APPLICATION_NDJSON_VALUE, schema = @Schema(type = "string"))
            })
    void priceBatch(@RequestBody BatchRequest request, HttpServletRequest http, HttpServletResponse response)
            throws IOException {
        BatchContext context = request.book();
        BatchWriter writer = new BatchWriter(response, framing(http), new BatchTotalsAccumulator(context));
        try {
            batches.price(
                    context,
                    request.trades().stream()
                            .<Supplier<Trade>>map(trade -> () -> trade.get().trade())
                            .toList(),
                    new BatchRowEncoder(request, context.scenarios(), problems)::encode,
                    writer);
            writer.finish();
        } catch (UncheckedIOException callerLeft) {
            throw callerLeft.getCause();
        }
    }

    /**
     * NDJSON only if it is strictly preferred: generated clients accept every media type of a route, but parse only
     * JSON.
     */
    private static BatchWriter.BatchFraming framing(HttpServletRequest http) {
        List<MediaType> accepted = MediaType.parseMediaTypes(Collections.list(http.getHeaders(HttpHeaders.ACCEPT)));
        return quality(accepted, MediaType.APPLICATION_NDJSON) > quality(accepted, MediaType.APPLICATION_JSON)
                ? BatchWriter.BatchFraming.LINES
                : BatchWriter.BatchFraming.JSON;
    }

    private static double quality(List<MediaType> accepted, MediaType type) {
        return accepted.stream()
                .filter(type::equalsTypeAndSubtype)
                .mapToDouble(MediaType::getQualityValue)
                .max()
                .orElse(0);
    }
}
