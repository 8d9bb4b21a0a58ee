package dev.cordillera.service;

import dev.cordillera.failure.Require;
import dev.cordillera.market.Market;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.Greeks;
import dev.cordillera.service.calibration.CalibrationService;
import dev.cordillera.service.calibration.ResolvedModel;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The one path from a trade to its answer. */
@Service
public class PricingService {
    private final Engine engine;
    private final ComputeScheduler compute;
    private final ServiceMetrics metrics;
    private final CalibrationService calibrations;
    private final ValuationLog log;

    PricingService(
            Engine engine,
            ComputeScheduler compute,
            ServiceMetrics metrics,
            CalibrationService calibrations,
            ValuationLog log) {
        this.log = log;
        this.engine = engine;
        this.compute = compute;
        this.metrics = metrics;
        this.calibrations = calibrations;
    }

    /** Prices one trade as a request of its own. */
    public PriceResult price(Trade trade, Market market, Caller caller) {
        PreparedMarket prepared = PreparedMarket.of(market);
        return compute.run(caller, execution -> price(trade, prepared, execution));
    }

    /** Prices one trade within work that is already running. The execution does not change the answer. */
    public PriceResult price(Trade trade, PreparedMarket market, Execution execution) {
        return value(trade, market, execution).result();
    }

    /** An answer, and the priced trade behind it, on which scenarios can be run. */
    public record ResultWithPrice(PriceResult result, PricedTrade price) {}

    public ResultWithPrice value(Trade trade, PreparedMarket market, Execution execution) {
        ResolvedModel model = ResolvedModel.of(trade.contract(), trade.model(), market, calibrations, execution);
        long start = System.nanoTime();
        List<GreekName> names = Objects.requireNonNullElse(trade.greeks(), List.of());
        GreekEstimator estimator = Objects.requireNonNullElse(trade.greekEstimator(), GreekEstimator.AUTO);
        Require.that(
                !names.isEmpty() || estimator == GreekEstimator.AUTO,
                "/greekEstimator",
                "has nothing to estimate; add greeks, or remove it");
        MethodSpec method = Greeks.method(Objects.requireNonNullElse(trade.method(), Auto.DEFAULT), estimator);
        ResolvedTrade resolved = engine.resolve(trade.contract(), market.state(), model.model(), execution);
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
        long nanos = System.nanoTime() - start;
        metrics.priced(price, nanos);
        log.priced(trade.contract().type(), result, nanos);
        return new ResultWithPrice(result, price);
    }

    /** The content behind {@code requestHash}: the trade, and the market's hash. */
    private record RequestHashContent(Trade trade, String market) {}
}
