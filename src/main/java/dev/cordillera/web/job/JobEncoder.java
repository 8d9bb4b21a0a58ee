package dev.cordillera.web.job;

import dev.cordillera.facade.ContentHash;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.facade.book.ValueAtRiskRequest;
import dev.cordillera.facade.fits.CalibrationNotFound;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.risk.scenario.HistoricalScenarios;
import dev.cordillera.risk.scenario.Scenario;
import dev.cordillera.service.job.JobSubmission;
import dev.cordillera.service.job.RowPage;
import dev.cordillera.service.storage.Owner;
import dev.cordillera.web.batch.BatchRequest;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.json.StoredJson;
import dev.cordillera.web.json.WireWriter;
import dev.cordillera.web.market.StoredMarkets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Turns a batch into a job that needs nothing else: it takes copies of its stored market and of the fits that it names. */
@Component
class JobEncoder {
    /** A worker inflates a whole page to find one trade, which at this size takes under a millisecond. */
    private static final int PAGE_BYTES = 128 << 10;

    /** A market's records, and the curves and fixings resolved from them. */
    private static final int HEAP_BYTES_PER_JSON_BYTE = 4;

    private final StoredMarkets markets;
    private final FitSource fits;
    private final RequestMemory memory;

    JobEncoder(StoredMarkets markets, FitSource fits, RequestMemory memory) {
        this.markets = markets;
        this.fits = fits;
        this.memory = memory;
    }

    JobSubmission encode(BatchRequest request, Owner owner, @Nullable String idempotencyKey) {
        List<RowPage> pages = new ArrayList<>();
        List<String> pageHashes = new ArrayList<>();
        List<byte[]> rows = new ArrayList<>();
        long bytes = 0;
        for (int i = 0; i < request.trades().size(); i++) {
            byte[] row = WireWriter.write(
                    JobDocuments.StoredTrade.of(request.trades().get(i)));
            rows.add(row);
            bytes += row.length;
            if (bytes >= PAGE_BYTES || i == request.trades().size() - 1) {
                pages.add(RowPage.of(i + 1 - rows.size(), rows));
                pageHashes.add(ContentHash.of(new PageContent(rows)));
                rows.clear();
                bytes = 0;
            }
        }
        Market market = request.market();
        String requestHash = ContentHash.of(new JobRequestContent(
                market == null ? request.marketId() : ContentHash.of(market),
                pageHashes,
                request.scenarios(),
                request.historicalScenarios(),
                request.valueAtRisk(),
                request.groupBy()));
        return new JobSubmission(owner, idempotencyKey, requestHash, pages, () -> sharedInputs(request));
    }

    /** Refuses what a batch would refuse as a whole. */
    private JobSubmission.SharedInputs sharedInputs(BatchRequest request) {
        Market market = markets.resolve(request.market(), request.marketId());
        BatchContext context = request.book(market);
        TotalsPlan plan = request.totalsPlan(context);
        long values = (long) request.trades().size() * context.scenarios().size();
        Require.that(
                values <= Limits.JOB_SCENARIO_VALUES,
                "/trades",
                "times the scenarios make " + values + " values, and a job may store " + Limits.JOB_SCENARIO_VALUES
                        + "; split the book");
        Map<String, byte[]> documents = namedFits(request);
        documents.put(JobDocuments.MARKET, StoredJson.compress(market));
        JobDocuments.BookTerms terms = new JobDocuments.BookTerms(
                Objects.requireNonNullElse(request.scenarios(), List.of()),
                request.historicalScenarios(),
                context.currency(),
                context.tradedAssets());
        documents.put(JobDocuments.TERMS, StoredJson.compress(terms));
        documents.put(
                JobDocuments.LABELS,
                StoredJson.compress(new JobDocuments.BookLabels(
                        plan.trades(), request.groupBy(), request.valueAtRisk(), context.currency())));
        return new JobSubmission.SharedInputs(
                documents, HEAP_BYTES_PER_JSON_BYTE * (StoredJson.length(market) + StoredJson.length(terms)));
    }

    private Map<String, byte[]> namedFits(BatchRequest request) {
        List<String> ids = request.trades().stream()
                .flatMap(entry -> entry.value().stream())
                .flatMap(trade -> trade.model().calibrationIds())
                .filter(ContentHash::isWellFormed)
                .distinct()
                .toList();
        Map<String, byte[]> documents = new LinkedHashMap<>();
        long bytes = 0;
        for (String id : ids) {
            try {
                byte[] fit = StoredJson.compress(fits.find(id, ""));
                documents.put(JobDocuments.fit(id), fit);
                bytes += fit.length;
                memory.reserveBoundBody(bytes);
            } catch (CalibrationNotFound failsAlone) {
                // As in a batch, each trade that names it gets this problem on its own row.
            }
            Require.that(
                    bytes <= Limits.JOB_FIT_BYTES,
                    "/trades",
                    "name fits that take over " + Limits.JOB_FIT_BYTES
                            + " bytes to store; split the book, or send the fitted parameters as the models");
        }
        return documents;
    }

    private record PageContent(List<byte[]> rows) {}

    /** A request is the same whether it gives its market or names it. */
    private record JobRequestContent(
            @Nullable String marketId,
            List<String> tradePages,
            @Nullable List<Scenario> scenarios,
            @Nullable HistoricalScenarios historicalScenarios,
            @Nullable ValueAtRiskRequest valueAtRisk,
            @Nullable List<String> groupBy) {}
}
