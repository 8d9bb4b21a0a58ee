package dev.cordillera.web.explain;

import dev.cordillera.facade.Trade;
import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.facade.explain.MarketPair;
import dev.cordillera.facade.explain.PnlTotals;
import dev.cordillera.facade.explain.PnlTotalsAccumulator;
import dev.cordillera.service.batch.BatchService;
import dev.cordillera.web.batch.BatchJson;
import dev.cordillera.web.batch.BatchWriter;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.market.StoredMarkets;
import dev.cordillera.web.problem.ProblemTranslator;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A book's profit between two markets. */
@RestController
@Tag(name = "Batches")
class PnlExplainController {
    private final BatchService batches;
    private final ProblemTranslator problems;
    private final RequestMemory memory;
    private final StoredMarkets storedMarkets;

    PnlExplainController(
            BatchService batches, ProblemTranslator problems, RequestMemory memory, StoredMarkets storedMarkets) {
        this.batches = batches;
        this.problems = problems;
        this.memory = memory;
        this.storedMarkets = storedMarkets;
    }

    /** Explains a book's profit between two markets: by repricing step by step, and by the first day's Greeks. */
    @PostMapping(
            path = "/v1/pnl-explains",
            consumes = MediaType.APPLICATION_JSON_VALUE,
            produces = MediaType.APPLICATION_JSON_VALUE)
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = PnlExplainResult.class)))
    void explainPnl(@RequestBody PnlExplainRequest request, HttpServletResponse response) throws IOException {
        MarketPair markets = request.markets(storedMarkets);
        TotalsPlan plan = request.totalsPlan();
        if (plan.isLarge()) {
            memory.reserveAnswer(plan, plan.heapBytes());
        }
        PnlTotalsAccumulator sums = new PnlTotalsAccumulator(markets.from().currency(), request.predicting(), plan);
        BatchWriter<PnlRowEncoder.PnlRow, PnlTotals> writer =
                new BatchWriter<>(response, BatchJson.DOCUMENT, row -> sums.add(row.index(), row.outcome()));
        try {
            batches.explain(
                    markets,
                    request.trades().stream()
                            .<Supplier<Trade>>map(trade -> () -> trade.get().trade())
                            .toList(),
                    request.predicting(),
                    new PnlRowEncoder(request, problems)::encode,
                    PnlRowEncoder.PnlRow::heapBytes,
                    writer);
            writer.finish(sums.totals());
        } catch (UncheckedIOException callerLeft) {
            throw callerLeft.getCause();
        }
    }
}
