package dev.cordillera.contract.variance;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.MultiAssetContract;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.ScheduledContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.GeneralPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.PeriodRun;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pays 100 notional (C - strike). C is the mean, over all pairs of the underlyings, of the sample correlation of their log
 * returns, with the means removed.
 *
 * @param strike a decimal from -1 to 1
 * @param notional currency per correlation point (0.01)
 */
@JsonTypeName("CORRELATION_SWAP")
public record CorrelationSwap(
        Schedule schedule,
        double strike,
        double notional,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable List<String> underlyings,
        @Unit(PRICE_AT_START) @Nullable List<AssetLevel> initialLevels,
        @Unit(PRICE_AT_END) @Nullable List<AssetLevel> finalLevels)
        implements SwapOnVariance, MultiAssetContract, ScheduledContract {

    private static final double CORRELATION_POINTS = 100;

    /** The sample correlation of two returns is 1 or -1. */
    private static final int LEAST_PERIODS = 3;

    /** A variance below this fraction of the sum of squares is rounding, and leaves the correlation undefined. */
    private static final double ROUNDING = 1e-13;

    private static final String UNDEFINED =
            "an asset whose returns are all equal has no correlation. Fixings that never move do that, and so"
                    + " do a roll over the swap's whole life and a short swap under a gamma model; check the fixings, roll less far, or use a model with a diffusion";

    public CorrelationSwap {
        TermChecks.onNotional(schedule, notional);
        StrikeUnit.CORRELATION.check(strike, "strike");
    }

    @Override
    public Optional<StrikeUnit> strikeUnit() {
        return Optional.of(StrikeUnit.CORRELATION);
    }

    @Override
    public Map<ReportedMean, Double> impliedMeans(double expectedAmount) {
        return Map.of(ReportedMean.FAIR_CORRELATION, strike + expectedAmount / (CORRELATION_POINTS * notional));
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ObservedBasket basket = new ObservedBasket(this, market, modelAssets);
        long assets = basket.names().size();
        Require.that(assets > 1, "/contract/underlyings", "must name at least 2 assets, with a BASKET model");
        Require.that(
                basket.periods() >= LEAST_PERIODS,
                Schedule.POINTER,
                "must have at least 3 periods to show a correlation");
        long terms = assets * (assets - 1) / 2 * basket.periods();
        Require.that(
                terms <= Limits.CORRELATION_TERMS,
                Schedule.POINTER,
                "gives " + terms + " pairs times periods, and the limit is " + Limits.CORRELATION_TERMS
                        + "; observe less often");
        basket.requireFixings(
                basket.names(), IntStream.rangeClosed(0, basket.periodsFixed()).toArray());
        Expression correlation = meanCorrelation(basket.observed(basket.names()), basket.years());
        double payment = paymentTime(market.axis());
        double units = CORRELATION_POINTS * notional;
        return ResolvedContract.onNotional(
                units,
                strike,
                level -> GeneralPayoff.of(
                        List.of(new Payment(payment, correlation.minus(level), "/contract", UNDEFINED)),
                        basket.years(),
                        Timeline.PathFeature.RETURNS),
                basket.assets(basket.names()),
                ContractProgress.of(basket.years()));
    }

    private static Expression meanCorrelation(List<ObservedAsset> assets, double[] years) {
        int count = assets.size();
        int periods = years.length - 1;
        List<Expression> zeros = Collections.nCopies(count + count * (count + 1) / 2, Expression.ZERO);
        // The returns, and then the products of each with itself and those before it.
        List<Expression> sums = ObservedPeriod.reduceAll(years, 1, periods, PeriodRun.Reduction.SUM, zeros, period -> {
            List<Expression> terms = new ArrayList<>(zeros.size());
            assets.forEach(asset -> terms.add(asset.logReturn(period, false)));
            for (int i = 0; i < count; i++) {
                for (int j = i; j >= 0; j--) {
                    terms.add(terms.get(i).times(terms.get(j)));
                }
            }
            return terms;
        });
        Iterator<Expression> products = sums.listIterator(count);
        List<Expression> deviations = new ArrayList<>();
        Expression total = Expression.ZERO;
        for (int i = 0; i < count; i++) {
            Expression mean = sums.get(i).times(1.0 / periods);
            deviations.add(products.next()
                    .times(1 - ROUNDING)
                    .minus(mean.times(sums.get(i)))
                    .sqrt());
            for (int j = i - 1; j >= 0; j--) {
                Expression covariance = products.next().minus(mean.times(sums.get(j)));
                total = total.plus(covariance.over(deviations.get(i).times(deviations.get(j))));
            }
        }
        return total.times(2.0 / (count * (count - 1))).clamp(new Bounds(-1, 1));
    }
}
