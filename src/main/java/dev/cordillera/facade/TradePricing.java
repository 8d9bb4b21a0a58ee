package dev.cordillera.facade;

import dev.cordillera.contract.Contract;
import dev.cordillera.contract.ContractFields;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.facade.fits.FitResolver;
import dev.cordillera.facade.fits.PriceFit;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.facade.solve.Solution;
import dev.cordillera.facade.solve.Solve;
import dev.cordillera.facade.solve.TermSolver;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.SmileDynamics;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.risk.DeskUnits;
import dev.cordillera.risk.GreekEstimator;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.GreekUnits;
import dev.cordillera.risk.Greeks;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The work on one trade: its fits, the term that it solves for, the prices of its legs, and its answer. */
final class TradePricing {
    private final Engine engine;
    private final FitResolver fits;
    private final Trade trade;
    private final PreparedMarket market;
    private final Execution execution;
    private final List<GreekName> greeks;
    private final GreekEstimator estimator;
    private final List<TradeLeg> legs;

    /** Fits the models. */
    TradePricing(Engine engine, FitResolver fits, Trade trade, PreparedMarket market, Execution execution) {
        this.engine = engine;
        this.fits = fits;
        this.trade = trade;
        this.market = market;
        this.execution = execution;
        this.greeks = Objects.requireNonNullElse(trade.greeks(), List.of());
        this.estimator = Objects.requireNonNullElse(trade.greekEstimator(), GreekEstimator.AUTO);
        this.legs = legs(trade.contract());
        Require.that(
                !greeks.isEmpty() || estimator == GreekEstimator.AUTO,
                "/greekEstimator",
                "has nothing to estimate; add greeks, or remove it");
        Require.that(
                !greeks.isEmpty() || trade.greekUnits() != GreekUnits.DESK,
                "/greekUnits",
                "has nothing to apply to; add greeks, or remove it");
        Require.that(
                trade.strikeLadder() == null || !isPackage(),
                "/strikeLadder",
                "a package has no one strike; remove strikeLadder");
    }

    private boolean isPackage() {
        return !(trade.contract() instanceof PayoffContract);
    }

    private List<TradeLeg> legs(Contract contract) {
        return TradeLeg.of(contract, trade.model(), market, fits, execution);
    }

    TradeAnswer answer() {
        Solve solve = trade.solve();
        Solution solution = solve == null ? null : solve(solve);
        PricedLegs priced = price(solution == null ? legs : legs(with(solution.field(), solution.value())), greeks);
        Greeks risk = greeks.isEmpty() ? Greeks.NONE : priced.greeks(greeks, estimator, market.fits(), execution);
        if (trade.greekUnits() == GreekUnits.DESK) {
            risk = new DeskUnits(market.state()).of(risk);
        }
        PricedTrade first = priced.prices().get(0);
        ResolvedModel model = priced.model();
        List<Double> strikes = trade.strikeLadder();
        Estimate value = priced.presentValue();
        PriceFit fit = priced.fit();
        PriceResult result = new PriceResult(
                trade.id(),
                first.trade().currency(),
                value.value(),
                value.error(),
                solution,
                priced.method(),
                model.model(),
                model.calibrationId(),
                model.calibrationIds(),
                fit.quality(),
                isPackage() ? Analytics.NONE : first.analytics(),
                priced.cashFlows(),
                isPackage() ? priced.results() : null,
                trade.greeks() == null ? null : risk.rows(),
                strikes == null ? null : first.ladder(strikes),
                Stream.of(
                                priced.warnings(),
                                first.ladderWarnings(strikes == null ? List.of() : strikes),
                                model.warnings(),
                                fit.warnings(),
                                risk.warnings(),
                                model.heldQuoteWarnings(greeks),
                                trade.smileDynamics() == null ? List.<Warning>of() : priced.smileDynamicsWarnings())
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                ContentHash.of(new RequestHashContent(trade, market.hash())),
                Engine.VERSION);
        return new TradeAnswer(trade.contract().type(), result, priced);
    }

    /** Greeks that are sure to be over the work limit are refused before any leg is priced. */
    private PricedLegs price(List<TradeLeg> parts, List<GreekName> names) {
        MethodSpec asked = Greeks.method(Objects.requireNonNullElse(trade.method(), Auto.DEFAULT), estimator);
        Double tolerance = asked.tolerance();
        MethodSpec method = tolerance == null || parts.size() == 1
                ? asked
                : ContractFields.with(MethodSpec.class, asked, "/tolerance", tolerance / parts.size());
        MarketState state =
                market.state().with(Objects.requireNonNullElse(trade.smileDynamics(), SmileDynamics.STICKY_STRIKE));
        List<ResolvedTrade> resolved = parts.stream()
                .map(leg -> leg.run(() -> {
                    ResolvedTrade own = engine.resolve(leg.contract(), state, leg.model(), execution);
                    PriceFit.prepare(own);
                    if (!names.isEmpty()) {
                        Greeks.requireAffordable(own, engine.leastWork(own, method), names, estimator);
                    }
                    return own;
                }))
                .toList();
        return new PricedLegs(
                parts,
                IntStream.range(0, parts.size())
                        .mapToObj(i -> parts.get(i).run(() -> engine.price(resolved.get(i), method)))
                        .toList());
    }

    private Solution solve(Solve solve) {
        double guess = ContractFields.number(trade.contract(), solve.field())
                .orElseThrow(
                        () -> new InvalidInput(
                                "/solve/field",
                                "must point to a real number that the contract gives, as the first guess; a count cannot be solved for"));
        return new TermSolver(solve, guess, value -> accepts(solve.field(), value), value -> {
                    execution.checkpoint();
                    return price(legs(with(solve.field(), value)), List.of()).presentValue();
                })
                .solve();
    }

    private Contract with(String field, double value) {
        return ContractFields.with(Contract.class, trade.contract(), field, value);
    }

    private boolean accepts(String field, double value) {
        try {
            with(field, value);
            return true;
        } catch (InvalidInput outOfRange) {
            return false;
        }
    }

    /** The content behind {@code requestHash}: the trade, and the market's hash. */
    private record RequestHashContent(Trade trade, String market) {}
}
