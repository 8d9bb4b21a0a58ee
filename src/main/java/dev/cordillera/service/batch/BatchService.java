package dev.cordillera.service.batch;

import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.Trade;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.TradeOutcome;
import dev.cordillera.facade.explain.ExplainOutcome;
import dev.cordillera.facade.explain.MarketPair;
import dev.cordillera.service.BatchExecutor;
import dev.cordillera.service.ComputeScheduler;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.springframework.stereotype.Service;

/** Prices a book in parallel, through the same path as single trades. */
@Service
public class BatchService {
    private final PricingFacade facade;
    private final ComputeScheduler compute;

    BatchService(PricingFacade facade, ComputeScheduler compute) {
        this.facade = facade;
        this.compute = compute;
    }

    /**
     * Hands each trade's row to the sink, in order. It throws only before the first, or if the sink does.
     *
     * @param trades each gives its trade, or throws why it could not be read
     * @param encoder makes a row of an outcome, on the thread that priced it
     * @param heapBytes what a row holds while it waits to be sent
     */
    public <R> void price(
            BatchContext context,
            List<Supplier<Trade>> trades,
            Function<TradeOutcome, R> encoder,
            ToLongFunction<R> heapBytes,
            BatchExecutor.Sink<R> sink) {
        run(
                trades.size(),
                (index, execution) -> encoder.apply(facade.priceInBatch(context, index, trades.get(index), execution)),
                heapBytes,
                sink);
    }

    /** The same for each trade's profit between two markets. The encoder takes the trade's place too. */
    public <R> void explain(
            MarketPair markets,
            List<Supplier<Trade>> trades,
            boolean predict,
            BiFunction<Integer, ExplainOutcome, R> encoder,
            ToLongFunction<R> heapBytes,
            BatchExecutor.Sink<R> sink) {
        run(
                trades.size(),
                (index, execution) ->
                        encoder.apply(index, facade.explain(markets, trades.get(index), predict, execution)),
                heapBytes,
                sink);
    }

    private <R> void run(
            int trades, BatchExecutor.Task<R> task, ToLongFunction<R> heapBytes, BatchExecutor.Sink<R> sink) {
        compute.runBatch(batch -> {
            batch.run(trades, task, heapBytes, sink);
            return trades;
        });
    }
}
