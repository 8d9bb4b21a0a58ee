package dev.cordillera.facade;

import dev.cordillera.calibration.Fit;
import dev.cordillera.contract.Contract;
import dev.cordillera.contract.ContractFields;
import dev.cordillera.contract.RedatedTerms;
import dev.cordillera.contract.vanilla.European;
import dev.cordillera.facade.explain.ExplainOutcome;
import dev.cordillera.facade.explain.MarketPair;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.Basket;
import dev.cordillera.model.Calibrated;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.model.Marginal;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.model.SingleAssetSpec;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.risk.CalibrationJacobians;
import dev.cordillera.risk.GreekName;
import dev.cordillera.risk.explain.GreekPredictor;
import dev.cordillera.risk.explain.MarketSteps;
import dev.cordillera.risk.explain.Restatements;
import dev.cordillera.risk.explain.StepRepricer;
import dev.cordillera.risk.explain.SteppedPnl;
import dev.cordillera.risk.explain.TaylorTerms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work on one trade of an explained book: its price on each market, the steps between them, and what its Greeks predict. */
final class TradeExplanation {
    private final PricingFacade facade;
    private final MarketPair markets;
    private final Trade trade;
    private final MarketState from;
    private final MarketState to;
    private final Execution execution;

    TradeExplanation(PricingFacade facade, MarketPair markets, Trade trade, Execution execution) {
        this.facade = facade;
        this.markets = markets;
        this.trade = trade;
        this.from = markets.from().market().state().under(execution);
        this.to = markets.to().state().under(execution);
        this.execution = execution;
    }

    ExplainOutcome.TradeExplained explain(boolean predict) {
        markets.from().requireSameCurrency(trade.contract());
        TradeAnswer start = MarketPair.in(
                MarketPair.FROM,
                () -> facade.price(
                        trade.with(RedatedTerms.withoutFutureLevels(trade.contract(), from.axis()), trade.model()),
                        markets.from().market(),
                        execution));
        List<String> assets = assets(start, from);
        TradeAnswer end = onLaterMarket(
                assets, () -> facade.price(trade.with(laterTerms(assets), laterModel(start)), markets.to(), execution));
        requireSameAssets(assets, assets(end, to));

        List<TradeLeg> legs = start.legs().legs();
        List<MarketSteps> steps = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        start.result().warnings().forEach(warning -> warnings.add(MarketPair.in(MarketPair.FROM, warning)));
        end.result().warnings().forEach(warning -> warnings.add(MarketPair.in(MarketPair.TO, warning)));
        SteppedPnl pnl = SteppedPnl.ZERO;
        for (int i = 0; i < legs.size(); i++) {
            TradeLeg leg = legs.get(i);
            PricedTrade first = start.legs().prices().get(i);
            PricedTrade last = end.legs().prices().get(i);
            pnl = pnl.plus(onLaterMarket(
                    assets,
                    () -> leg.run(() -> {
                        MarketSteps own = new MarketSteps(first, last, markets.years());
                        steps.add(own);
                        warnings.addAll(Restatements.of(own));
                        return StepRepricer.of(own);
                    })));
        }

        TaylorTerms terms = null;
        Failure refusal = null;
        try {
            terms = predict ? MarketPair.in(MarketPair.FROM, () -> terms(legs, steps)) : null;
        } catch (Failure failure) {
            refusal = RelocatedFailure.moved(failure, "/greeks", "/predict");
        }
        String currency = start.result().currency();
        return new ExplainOutcome.TradeExplained(
                currency,
                from.currencies().isForeign(currency)
                        ? new ExplainOutcome.ExchangeRates(
                                from.currencies().fxRate(currency),
                                to.currencies().fxRate(currency))
                        : null,
                pnl,
                terms,
                refusal,
                warnings.stream().distinct().toList());
    }

    private TaylorTerms terms(List<TradeLeg> legs, List<MarketSteps> steps) {
        TaylorTerms sum = TaylorTerms.NONE;
        for (int i = 0; i < legs.size(); i++) {
            MarketSteps own = steps.get(i);
            ResolvedModel model = legs.get(i).fitted();
            Map<String, Fit> fits = new HashMap<>();
            model.fitsByAsset()
                    .forEach((asset, fit) -> fits.put(asset, fit.calibration().fit()));
            CalibrationJacobians slopes =
                    model.slopes(markets.from().market().fits(), List.of(GreekName.VEGA_GRID), execution);
            sum = sum.plus(legs.get(i).run(() -> GreekPredictor.of(own, fits, slopes)));
        }
        return sum;
    }

    /** The assets of the legs that are still to be paid. */
    private static List<String> assets(TradeAnswer answer, MarketState market) {
        return answer.legs().prices().stream()
                .map(PricedTrade::trade)
                .filter(leg -> leg.claim().isPresent())
                .flatMap(leg -> leg.contract().assetsIn(market, leg.model().assetNames()).stream())
                .distinct()
                .toList();
    }

    /** The later market may leave out an asset, unless something of it is then missed. */
    private <T> T onLaterMarket(List<String> assets, Supplier<T> work) {
        try {
            return MarketPair.in(MarketPair.TO, work);
        } catch (Failure failure) {
            List<String> listed = to.assetNames();
            Optional<String> absent =
                    assets.stream().filter(asset -> !listed.contains(asset)).findFirst();
            throw absent.isPresent() && failure.code().equals("MISSING_MARKET_DATA") ? lacks(absent.get()) : failure;
        }
    }

    private static Failure lacks(String asset) {
        return new MissingMarketData(
                MarketPair.TO + "/assets",
                "has no asset named " + asset + ", which the trade is written on; add it, with its fixings");
    }

    /** A contract that names no underlying takes a market's only asset, whatever that is. */
    private void requireSameAssets(List<String> earlier, List<String> later) {
        for (String asset : later) {
            if (!earlier.contains(asset)) {
                throw earlier.stream()
                        .filter(name -> !later.contains(name))
                        .findFirst()
                        .map(TradeExplanation::lacks)
                        .orElseGet(() -> new MissingMarketData(
                                MarketPair.FROM + "/assets",
                                "has no asset named " + asset + ", which the trade is written on; add it"));
            }
            if (!from.foreignCurrencyOf(asset)
                    .orElse("")
                    .equalsIgnoreCase(to.foreignCurrencyOf(asset).orElse(""))) {
                throw new UnsupportedCombination(
                        to.listed(asset).orElseThrow().pointer().replace("/market", MarketPair.TO) + "/currency",
                        "differs from the currency of " + asset + " in from; give the same in both markets");
            }
        }
    }

    /** A European's terms are in the shares of its valuation date, so a split changes them as it does those of a listed option. */
    private Contract laterTerms(List<String> assets) {
        Contract terms = RedatedTerms.seenAfter(trade.contract(), markets.years());
        if (!(terms instanceof European option) || assets.isEmpty()) {
            return terms;
        }
        double ratio = to.listed(assets.get(0))
                .map(asset -> asset.splitRatioSince(-markets.years()))
                .orElse(1.0);
        try {
            Contract restruck = ContractFields.with(Contract.class, option, "/strike", option.strike() / ratio);
            return ContractFields.with(Contract.class, restruck, "/notional", option.notional() * ratio);
        } catch (InvalidInput outOfRange) {
            throw new RelocatedFailure(outOfRange, "/contract/" + outOfRange.pointer());
        }
    }

    /** An earlier fit belongs to the first market, so the same request is fitted to the later one's quotes. */
    private ModelSpec laterModel(TradeAnswer start) {
        Map<String, StoredFit> fits = start.legs().model().fitsByAsset();
        if (trade.model() instanceof Basket basket) {
            return basket.withMarginals(basket.marginals().stream()
                    .map(marginal ->
                            new Marginal(marginal.asset(), refitted(marginal.model(), fits.get(marginal.asset()))))
                    .toList());
        }
        return refitted(
                (SingleAssetSpec) trade.model(),
                fits.values().stream().findAny().orElse(null));
    }

    private SingleAssetSpec refitted(SingleAssetSpec model, @Nullable StoredFit fit) {
        // On its own date a fit needs no quotes, and stands if the market gives none.
        if (fit == null
                || (markets.years() == 0
                        && to.listed(fit.asset())
                                .map(asset -> asset.asset().quotes())
                                .isEmpty())) {
            return model;
        }
        if (model instanceof LocalStochastic leveraged && leveraged.stochastic() instanceof Calibrated) {
            return new LocalStochastic(fit.inputs().request(), leveraged.mixing());
        }
        return model instanceof Calibrated ? fit.inputs().request() : model;
    }
}
