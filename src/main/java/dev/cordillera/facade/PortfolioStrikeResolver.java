package dev.cordillera.facade;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.schedule.ContinuousSchedule;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.contract.variance.VarianceSwap;
import dev.cordillera.facade.fits.FitResolver;
import dev.cordillera.facade.fits.PriceFit;
import dev.cordillera.facade.fits.ResolvedModel;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Market;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.portfolio.PortfolioAsset;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioStrike;
import dev.cordillera.portfolio.forecast.SquaredReturnHistory;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.Auto;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The strikes of a portfolio's swaps. One that comes from a model is the volatility of its log contract. */
final class PortfolioStrikeResolver {
    /** The volatility strike of the swap that is priced. It only sets the default tolerance. */
    private static final double NOMINAL_STRIKE = 0.2;

    /** What a swap of one variance notional pays per unit of variance. */
    private static final double VARIANCE_POINTS = 1e4;

    private final Engine engine;
    private final FitResolver fits;

    PortfolioStrikeResolver(Engine engine, FitResolver fits) {
        this.engine = engine;
        this.fits = fits;
    }

    /** Adds the warnings of each fit and price to those given. */
    List<PortfolioStrike> of(PortfolioRequest request, List<Warning> warnings, Execution execution) {
        Market given = request.market();
        PreparedMarket shared = given == null ? null : PreparedMarket.of(given).under(execution);
        List<PortfolioStrike> strikes = new ArrayList<>();
        for (PortfolioAsset asset : request.assets()) {
            String pointer = "/assets/" + strikes.size();
            Double quoted = asset.volatilityStrike();
            if (quoted != null) {
                strikes.add(new PortfolioStrike(asset.name(), quoted, null, null, null));
                continue;
            }
            PreparedMarket market = shared == null ? atLastClose(asset) : shared;
            market.state().underlying(asset.name(), pointer + "/name");
            try {
                strikes.add(fromModel(asset, request.days(), market, warnings, execution));
            } catch (Failure failure) {
                throw relocated(failure, pointer);
            }
        }
        return strikes;
    }

    private PortfolioStrike fromModel(
            PortfolioAsset asset, int days, PreparedMarket market, List<Warning> warnings, Execution execution) {
        double years = market.state().axis().clock().afterOpenDays(days);
        // The swap divides its variance by calendar years, and the portfolio by trading days over 252.
        double rescaling = Math.sqrt(years / ((double) days / SquaredReturnHistory.TRADING_DAYS_PER_YEAR));
        PayoffContract swap =
                swap(market.state().underlying(asset.name(), "/name").asset(), years);
        ResolvedModel model = ResolvedModel.of(swap, Objects.requireNonNull(asset.model()), market, fits, execution);
        PricedTrade price = engine.price(swap, market.state(), model.model(), Auto.DEFAULT, execution);
        Analytics analytics = price.analytics();
        // Only a model with jumps reports a log contract apart from its fair strike.
        Double strike = analytics.logContractStrike() == null ? analytics.fairStrike() : analytics.logContractStrike();
        if (strike == null
                || !(rescaling * strike >= PortfolioAsset.MIN_STRIKE
                        && rescaling * strike <= PortfolioAsset.MAX_STRIKE)) {
            throw new UnsupportedCombination(
                    "/model", "gives no strike from 0.001 to 5 over this horizon; change it, or give volatilityStrike");
        }
        Stream.of(price.warnings(), model.warnings(), PriceFit.of(price, model).warnings())
                .flatMap(List::stream)
                .forEach(warning -> warnings.add(new Warning(warning.code(), asset.name() + ": " + warning.message())));
        // A variance moves by 2 K for each unit of volatility.
        double error = price.presentValue().error()
                / (VARIANCE_POINTS * Objects.requireNonNull(analytics.discountFactor()) * 2 * strike);
        return new PortfolioStrike(
                asset.name(), rescaling * strike, rescaling * error, model.model(), model.calibrationId());
    }

    /** A continuously sampled swap of one variance notional that adds dividends back, paid in the asset's own currency. */
    private static PayoffContract swap(Asset underlying, double years) {
        Schedule schedule = new ContinuousSchedule(null, years);
        return new VarianceSwap(
                schedule,
                NOMINAL_STRIKE,
                null,
                null,
                1.0,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                true,
                null,
                null,
                underlying.currency(),
                null,
                null,
                null,
                underlying.name(),
                null,
                null);
    }

    private static PreparedMarket atLastClose(PortfolioAsset asset) {
        List<Double> prices = asset.prices();
        if (prices == null || !(asset.model() instanceof AssetModel model) || model.readsQuotes()) {
            throw new MissingMarketData(
                    "/market", "is required, with the asset " + asset.name() + ", to find a strike from its model");
        }
        Asset last = Asset.quoted(asset.name(), prices.get(prices.size() - 1), null, null, null);
        return PreparedMarket.of(new Market(null, null, 0.0, null, List.of(last), null));
    }

    /**
     * A portfolio request has no contract or method, so a failure that points at one is pointed at the asset's model.
     */
    private static Failure relocated(Failure failure, String asset) {
        String pointer = failure.pointer();
        if (pointer.startsWith("/model")) {
            return new RelocatedFailure(failure, asset + pointer);
        }
        return pointer.isEmpty() || pointer.startsWith("/market")
                ? failure
                : new RelocatedFailure(failure, asset + "/model");
    }
}
