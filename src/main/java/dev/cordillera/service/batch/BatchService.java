package dev.cordillera.service.batch;

import dev.cordillera.math.Execution;
import dev.cordillera.risk.Scenarios;
import dev.cordillera.service.Batch;
import dev.cordillera.service.Compute;
import dev.cordillera.service.PricingService;
import dev.cordillera.service.Trade;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;

/** Prices a book in parallel, through the same path as single trades. */
@Service
public class BatchService {
    private final PricingService pricing;
    private final Compute compute;

    BatchService(PricingService pricing, Compute compute) {
        this.pricing = pricing;
        this.compute = compute;
    }

    /**
     * Hands each trade's row to the sink, in order. It throws only before the first, or if the sink does.
     *
     * @param trades each gives its trade, or throws why it could not be read
     * @param encoder makes a row of an outcome, on the thread that priced it
     */
    public void price(
            Book book,
            List<Supplier<Trade>> trades,
            Function<TradeOutcome, EncodedRow> encoder,
            Batch.Sink<EncodedRow> sink) {
        compute.runBatch(batch -> {
            batch.run(
                    trades.size(),
                    (index, execution) -> encoder.apply(outcome(book, index, trades.get(index), execution)),
                    EncodedRow::heapBytes,
                    sink);
            return trades.size();
        });
    }

    private TradeOutcome outcome(Book book, int index, Supplier<Trade> source, Execution execution) {
        try {
            Trade trade = source.get();
            book.admit(trade.contract());
            PricingService.Valued priced = pricing.value(trade, book.market(), execution);
            return new TradeOutcome.Priced(index, priced.result(), Scenarios.of(priced.price(), book.scenarios()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new TradeOutcome.Failed(index, e);
        }
    }
}
