package dev.cordillera.facade;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.book.BatchContext;
import dev.cordillera.facade.book.TradeOutcome;
import dev.cordillera.facade.fits.FitResolver;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Market;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioStrike;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import dev.cordillera.risk.scenario.ScenarioRepricer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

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

    /** Prices one trade. The execution does not change the answer. */
    public TradeAnswer price(Trade trade, PreparedMarket market, Execution execution) {
        ResolvedModel model =
                ResolvedModel.of((PayoffContract) trade.contract(), trade.model(), market, fits, execution);
        Consumer<TradeAnswer> done = observer.started();
        List<GreekName> names = Objects.requireNonNullElse(trade.greeks(), List.of());
        GreekEstimator estimator = Objects.requireNonNullElse(trade.greekEstimator(), GreekEstimator.AUTO);
        Require.that(
                !names.isEmpty() || estimator == GreekEstimator.AUTO,
                "/greekEstimator",
                "has nothing to estimate; add greeks, or remove it");
        MethodSpec method = Greeks.method(Objects.requireNonNullElse(trade.method(), Auto.DEFAULT), estimator);
        ResolvedTrade resolved =
                engine.resolve((PayoffContract) trade.contract(), market.state(), model.model(), execution);
        if (!names.isEmpty()) {
            Greeks.requireAffordable(resolved, engine.leastWork(resolved, method), names, estimator);
        }
        PricedTrade price = engine.price(resolved, method);
        Greeks greeks = names.isEmpty()
                ? Greeks.NONE
                : Greeks.of(price, names, estimator, model.slopes(market.fits(), execution));
        List<Double> strikes = trade.strikeLadder();
        Estimate value = price.presentValue();
        PriceResult result = new PriceResult(
                trade.id(),
                price.trade().currency(),
                value.value(),
                value.error(),
                price.method(),
                model.model(),
                model.calibrationId(),
                model.calibrationIds(),
                price.analytics(),
                trade.greeks() == null ? null : greeks.rows(),
                strikes == null ? null : price.ladder(strikes),
                Stream.of(
                                price.warnings(),
                                price.ladderWarnings(strikes == null ? List.of() : strikes),
                                model.warnings(),
                                greeks.warnings())
                        .flatMap(List::stream)
                        .toList(),
                ContentHash.of(new RequestHashContent(trade, market.hash())),
                Engine.VERSION);
        TradeAnswer answer = new TradeAnswer(result, price);
        done.accept(answer);
        return answer;
    }

    /** Prices one trade of a batch, with the batch's scenarios. A failure is an outcome, and leaves the others alone. */
    public TradeOutcome priceInBatch(BatchContext batch, int index, Supplier<Trade> source, Execution execution) {
        try {
            Trade trade = source.get();
            batch.requireSameCurrency(trade.contract());
            TradeAnswer answer = price(trade, batch.market(), execution);
            return new TradeOutcome.TradePriced(
                    index, answer.result(), ScenarioRepricer.of(answer.price(), batch.scenarios()));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new TradeOutcome.TradeFailed(index, e);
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

    /** The content behind {@code requestHash}: the trade, and the market's hash. */
    private record RequestHashContent(Trade trade, String market) {}
}
