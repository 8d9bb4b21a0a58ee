package dev.cordillera.web.job;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordillera.facade.ContentHash;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.BatchTotalsAccumulator;
import dev.cordillera.facade.book.TotalsPlan;
import dev.cordillera.facade.book.TradeOutcome;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.Failure;
import dev.cordillera.market.Market;
import dev.cordillera.math.Execution;
import dev.cordillera.service.job.JobFormat;
import dev.cordillera.service.job.JobNotFound;
import dev.cordillera.service.job.RowPage;
import dev.cordillera.service.storage.StorageUnavailable;
import dev.cordillera.web.batch.BatchRowEncoder;
import dev.cordillera.web.batch.BatchTrade;
import dev.cordillera.web.batch.EncodedRow;
import dev.cordillera.web.json.IsolatedEntry;
import dev.cordillera.web.json.StoredJson;
import dev.cordillera.web.problem.ProblemTranslator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Prices a stored job through the batch's own code, so that each result and the totals have the batch's bytes. */
@Component
class JsonJobFormat implements JobFormat {
    private final PricingFacade facade;
    private final ProblemTranslator problems;

    JsonJobFormat(PricingFacade facade, ProblemTranslator problems) {
        this.facade = facade;
        this.problems = problems;
    }

    @Override
    public JobBook open(Function<String, Optional<byte[]>> documents) {
        return new StoredBook(documents);
    }

    @Override
    public byte[] failedResult(int index, byte[] trade, Failure cause) {
        String id = JsonMapper.shared().readTree(trade).path("id").stringValue(null);
        IsolatedEntry<BatchTrade> entry = new IsolatedEntry<>(id, Map.of(), Optional.empty(), Optional.of(cause));
        return new BatchRowEncoder(List.of(), problems)
                .encode(entry, new TradeOutcome.TradeFailed(index, cause))
                .json();
    }

    private final class StoredBook implements JobBook {
        private final Function<String, Optional<byte[]>> documents;
        private final Cache<String, StoredFit> fits =
                Caffeine.newBuilder().softValues().executor(Runnable::run).build();
        private final PricingFacade pricing = facade.withEarlierFits(this::earlierFit);
        private final BatchContext context;
        private final BatchRowEncoder encoder;

        StoredBook(Function<String, Optional<byte[]>> documents) {
            this.documents = documents;
            JobDocuments.BookTerms terms = read(JobDocuments.TERMS, JobDocuments.BookTerms.class);
            context = BatchContext.of(
                    PreparedMarket.of(read(JobDocuments.MARKET, Market.class)),
                    terms.scenarios(),
                    terms.historicalScenarios(),
                    terms.currency(),
                    terms.tradedAssets());
            encoder = new BatchRowEncoder(context.scenarios(), problems);
        }

        @Override
        public byte[] price(int index, byte[] trade, Execution execution) {
            IsolatedEntry<BatchTrade> entry =
                    StoredJson.read(trade, JobDocuments.StoredTrade.class).entry();
            return encoder.encode(
                            entry,
                            pricing.priceInBatch(
                                    context, index, () -> entry.get().trade(), execution))
                    .json();
        }

        @Override
        public byte[] totals(Consumer<RowPage.RowConsumer> results) {
            JobDocuments.BookLabels labels = read(JobDocuments.LABELS, JobDocuments.BookLabels.class);
            BatchTotalsAccumulator sums = new BatchTotalsAccumulator(
                    context,
                    new TotalsPlan(
                            labels.trades(),
                            Objects.requireNonNullElse(labels.groupBy(), List.of()),
                            labels.valueAtRisk(),
                            context.scenarios().size()));
            results.accept(
                    (index, json) -> sums.add(EncodedRow.decode(index, json).outcome()));
            return StoredJson.compress(sums.totals());
        }

        private Optional<StoredFit> earlierFit(String id) {
            if (!ContentHash.isWellFormed(id)) {
                return Optional.empty();
            }
            try {
                return Optional.ofNullable(fits.get(
                        id,
                        unused -> documents
                                .apply(JobDocuments.fit(id))
                                .map(fit -> StoredJson.inflate(fit, StoredFit.class))
                                .orElse(null)));
            } catch (StorageUnavailable outage) {
                // It must not become the trade's result, nor use up the trade's deadline, so the trade starts again
                // later.
                throw new CancellationException();
            }
        }

        private <T> T read(String name, Class<T> type) {
            return StoredJson.inflate(documents.apply(name).orElseThrow(JobNotFound::new), type);
        }
    }
}
