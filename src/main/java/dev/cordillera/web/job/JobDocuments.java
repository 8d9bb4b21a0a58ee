package dev.cordillera.web.job;

import dev.cordillera.facade.book.TradeLabel;
import dev.cordillera.facade.book.ValueAtRiskRequest;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.RecordedFailure;
import dev.cordillera.risk.scenario.HistoricalScenarios;
import dev.cordillera.risk.scenario.Scenario;
import dev.cordillera.web.batch.BatchTrade;
import dev.cordillera.web.json.IsolatedEntry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored form of a job, in version 1 of {@link JobFormat}. A change to one of these records needs a new version. */
final class JobDocuments {
    static final String MARKET = "market";
    static final String TERMS = "terms";
    static final String LABELS = "labels";

    private JobDocuments() {}

    /** The name of the document that holds a {@link StoredFit}. */
    static String fit(String calibrationId) {
        return "fit " + calibrationId;
    }

    /** What a worker needs besides the market and its own trades. */
    record BookTerms(
            List<Scenario> scenarios,
            @Nullable HistoricalScenarios historicalScenarios,
            @Nullable String currency,
            List<String> tradedAssets) {}

    /** What the totals and the CSV need besides the results. */
    record BookLabels(
            List<TradeLabel> trades,
            @Nullable List<String> groupBy,
            @Nullable ValueAtRiskRequest valueAtRisk,
            @Nullable String currency) {}

    /** One trade, or why it could not be read. */
    record StoredTrade(
            @Nullable String id,
            @Nullable BatchTrade trade,
            @Nullable StoredRefusal refusal) {
        static StoredTrade of(IsolatedEntry<BatchTrade> entry) {
            return new StoredTrade(
                    entry.id(),
                    entry.value().orElse(null),
                    entry.refusal()
                            .map(failure -> StoredRefusal.of(failure, entry.tags()))
                            .orElse(null));
        }

        IsolatedEntry<BatchTrade> entry() {
            return new IsolatedEntry<>(
                    id,
                    refusal == null ? Map.of() : refusal.tags(),
                    Optional.ofNullable(trade),
                    Optional.ofNullable(refusal).map(StoredRefusal::failure));
        }
    }

    /** The tags are those of the trade that could be read. */
    record StoredRefusal(String code, String pointer, String message, Map<String, String> tags) {
        static StoredRefusal of(Failure failure, Map<String, String> tags) {
            return new StoredRefusal(failure.code(), failure.pointer(), failure.getMessage(), tags);
        }

        Failure failure() {
            return new RecordedFailure(code, pointer, message);
        }
    }
}
