package dev.cordillera.facade;

import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.TradeOutcome;
import dev.cordillera.facade.explain.ExplainOutcome;
import dev.cordillera.facade.explain.MarketPair;
import dev.cordillera.facade.fits.CalibrationNotFound;
import dev.cordillera.facade.fits.FitResolver;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Market;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioStrike;
import dev.cordillera.pricing.engine.Engine;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The one path from a request to its answer. Routes, batches and the warm-up all call it. */
public final class PricingFacade {
    private final Engine engine;
    private final FitResolver fits;
    private final PricingObserver observer;

    public PricingFacade(Engine engine, FitSource fits, PricingObserver observer) {
        this.engine = engine;
        this.fits = new FitResolver(fits);
        this.observer = observer;
    }

    /** The same, but with these fits as the only ones that a CALIBRATED model can name. Others are still made and shared as before. */
    public PricingFacade withEarlierFits(Function<String, Optional<StoredFit>> earlier) {
        FitSource shared = fits.source();
        FitSource source = new FitSource() {
            @Override
            public FitLookup get(String id, Function<Execution, StoredFit> work, Execution caller) {
                return shared.get(id, work, caller);
            }

            @Override
            public StoredFit find(String id, String pointer) {
                return earlier.apply(id).orElseThrow(() -> new CalibrationNotFound(pointer));
            }
        };
        return new PricingFacade(engine, source, observer);
    }

    /** Prices one trade. The execution does not change the answer. */
    public TradeAnswer price(Trade trade, PreparedMarket market, Execution execution) {
        TradePricing pricing = new TradePricing(engine, fits, trade, market.under(execution), execution);
        Consumer<TradeAnswer> done = observer.started();
        TradeAnswer answer = pricing.answer();
        done.accept(answer);
        return answer;
    }

    /** Prices one trade of a batch, with the batch's scenarios. A failure is an outcome, and leaves the others alone. */
    public TradeOutcome priceInBatch(BatchContext batch, int index, Supplier<Trade> source, Execution execution) {
        try {
            Trade trade = source.get();
            batch.requireSameCurrency(trade.contract());
            TradeAnswer answer = price(trade, batch.market(), execution);
            return new TradeOutcome.TradePriced(index, answer.result(), answer.scenarios(batch, execution));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new TradeOutcome.TradeFailed(index, e);
        }
    }

    /** Explains the profit of one trade of a book. A failure is an outcome, and leaves the others alone. */
    public ExplainOutcome explain(MarketPair markets, Supplier<Trade> source, boolean predict, Execution execution) {
        try {
            return new TradeExplanation(this, markets, source.get(), execution).explain(predict);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new ExplainOutcome.TradeUnexplained(e);
        }
    }

    /** Fits a model to one asset of the market. */
    public FitSource.FitLookup fit(Market market, Underlying asset, FitToQuotes request, Execution execution) {
        return fits.fit(market, asset, request, "", execution);
    }

    /** The strikes of a portfolio's swaps. Adds the warnings of each fit and price to those given. */
    public List<PortfolioStrike> portfolioStrikes(
            PortfolioRequest request, List<Warning> warnings, Execution execution) {
        return new PortfolioStrikeResolver(engine, fits).of(request, warnings, execution);
    }
}
