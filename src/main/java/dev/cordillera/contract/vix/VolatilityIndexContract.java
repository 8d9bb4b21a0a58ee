package dev.cordillera.contract.vix;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.SingleAssetContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.VolatilityIndexQuotes;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payoff;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A future or an option on a volatility index such as VIX: 100 times the volatility that the log contract implies over 30 days. */
public sealed interface VolatilityIndexContract extends SingleAssetContract permits VixFuture, VixOption {
    double strike();

    double notional();

    /** Final settlement, as a date. Give this or expiryYears. */
    @Nullable
    LocalDate expiryDate();

    /** Final settlement, in years (ACT/365F) from the valuation date. */
    @Nullable
    Double expiryYears();

    /** Name of the equity index in the market; may be left out when the market has only one asset. */
    @Override
    @Nullable
    String underlying();

    /** The final settlement value, in index points, for a contract that expires on the valuation date; default the model's index. */
    @Override
    @Nullable
    Double finalLevel();

    /** What is left of the contract at an expiry and a strike. */
    VolatilityIndexPayoff payoff(double expiry, double strike);

    @Override
    default @Nullable LocalDate paymentDate() {
        return null;
    }

    @Override
    default @Nullable Double paymentYears() {
        return null;
    }

    @Override
    default double[] observations(TimeAxis axis) {
        return new double[] {axis.years(expiryDate(), expiryYears(), "/contract/expiry")};
    }

    @Override
    default Optional<StrikeUnit> strikeUnit() {
        return Optional.of(StrikeUnit.INDEX_POINTS);
    }

    @Override
    default Map<ReportedMean, Double> impliedMeans(double expectedAmount) {
        Double settlement = finalLevel();
        return settlement == null ? Map.of() : Map.of(ReportedMean.FUTURE, settlement);
    }

    /** A point of the index is a point of volatility, so the scale is that of a swap whose vega notional is the notional. */
    @Override
    default ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        Underlying asset = soleUnderlying(market);
        double expiry = observations(market.axis())[0];
        Double settlement = finalLevel();
        Require.that(
                settlement == null || asset.hasObserved(expiry),
                "/contract/finalLevel",
                "cannot be known before the expiry; remove it");
        if (settlement == null) {
            VolatilityIndexQuotes.requireNoCashDividends(asset, expiry);
        }
        DoubleFunction<Payoff> payoff = strike -> settlement == null
                ? payoff(expiry, strike)
                : new KnownPayoff(Expression.constant(payoff(expiry, strike).pay(settlement)));
        return ResolvedContract.of(
                notional(), 100 * notional(), strike(), payoff, List.of(asset), ContractProgress.NONE);
    }
}
