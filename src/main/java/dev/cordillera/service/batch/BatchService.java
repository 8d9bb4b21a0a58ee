package dev.cordillera.service.batch;

import dev.cordillera.math.Execution;
import dev.cordillera.risk.scenario.ScenarioRepricer;
import dev.cordillera.service.BatchExecutor;
import dev.cordillera.service.ComputeScheduler;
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
    private final ComputeScheduler compute;

    BatchService(PricingService pricing, ComputeScheduler compute) {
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
            BatchContext context,
            List<Supplier<Trade>> trades,
            Function<TradeOutcome, EncodedRow> encoder,
            BatchExecutor.Sink<EncodedRow> sink) {
        compute.runBatch(batch -> {
            batch.run(
                    trades.size(),
                    (index, execution) -> encoder.apply(outcome(context, index, trades.get(index), execution)),
                    EncodedRow::heapBytes,
                    sink);
            return trades.size();
        });
    }

    private TradeOutcome outcome(BatchContext context, int index, Supplier<Trade> source, Execution execution) {
        try {
            Trade trade = source.get();
            context.requireSameCurrency(trade.contract());
            PricingService.ResultWithPrice priced = pricing.value(trade, context.market(), execution);
            return new TradeOutcome.TradePriced(
                    index, priced.result(), ScenarioRepricer.of(priced.price(), context.scenarios()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new TradeOutcome.TradeFailed(index, e);
        }
    }
}
