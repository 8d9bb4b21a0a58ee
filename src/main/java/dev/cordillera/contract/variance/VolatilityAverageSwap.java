package dev.cordillera.contract.variance;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.cliquet.CliquetFormula;
import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.cliquet.CouponPayoff;
import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payoff;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pays 100 vegaNotional (A - K). On a CONTINUOUS schedule A is the time average of the volatility. Otherwise it is
 * sqrt(pi annualizationFactor / 2) times the sum of the absolute simple returns, over expectedReturns.
 *
 * @param volatilityStrike strike K, a decimal: 0.2 is 20%
 * @param vegaNotional currency per volatility point (0.01)
 */
@JsonTypeName("VOLATILITY_AVERAGE_SWAP")
public record VolatilityAverageSwap(
        Schedule schedule,
        Double volatilityStrike,
        double vegaNotional,
        @Nullable Double annualizationFactor,
        @Nullable Integer expectedReturns,
        @Nullable List<LocalDate> disruptedDates,
        @Nullable Boolean adjustForDividends,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable String underlying,
        @Unit(PRICE_AT_START) @Nullable Double initialLevel,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel)
        implements DispersionLeg {

    public VolatilityAverageSwap {
        Require.volatility(volatilityStrike, "volatilityStrike");
        TermChecks.notional(vegaNotional, "vegaNotional");
        VarianceTerms.checkSampling(schedule, annualizationFactor, expectedReturns, disruptedDates);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ReturnSampling sampling = ReturnSampling.of(this, market);
        ObservedAsset observed = sampling.observed();
        double units = VarianceTerms.VOLATILITY_POINTS * vegaNotional;
        if (schedule.continuous()) {
            // Time that a scenario has rolled past adds nothing, since the spot stood still.
            double start = observed.years()[0];
            double end = observed.years()[1];
            DoubleFunction<Payoff> payoff = strike -> end > 0
                    ? new AverageVolatilityPayoff(observed.prices(), Math.max(start, 0), end, 1 / (end - start), strike)
                    : new KnownPayoff(Expression.constant(-strike));
            return ResolvedContract.of(
                    units, units, volatilityStrike, payoff, List.of(observed.asset()), ContractProgress.NONE);
        }
        // A sum of absolute returns is one coupon of a swing cliquet struck at zero, with its transforms and controls.
        double perReturn = Math.sqrt(Math.PI * sampling.annualization() / 2) / sampling.divisor();
        observed.withEveryFixing();
        DoubleFunction<Payoff> payoff = strike -> CouponPayoff.of(
                List.of(CliquetPayoff.of(
                        new CliquetFormula(
                                new PeriodReturn.Strangle(0),
                                CliquetFormula.ReturnAggregation.SUM,
                                -strike / perReturn,
                                Bounds.NONE),
                        observed,
                        sampling.withDividends())),
                List.of(paymentTime(market.axis())),
                observed);
        return ResolvedContract.of(
                units * perReturn,
                units,
                volatilityStrike,
                payoff,
                List.of(observed.asset()),
                ContractProgress.of(sampling.scheduled()));
    }

    @Override
    public double[] resets(TimeAxis axis) {
        return schedule.continuous() ? new double[0] : observations(axis);
    }

    @Override
    public Map<ReportedMean, Double> impliedMeans(double expectedAmount) {
        return Map.of(
                ReportedMean.FAIR_VOLATILITY,
                volatilityStrike + expectedAmount / (VarianceTerms.VOLATILITY_POINTS * vegaNotional));
    }

    @Override
    public @Nullable Double varianceStrike() {
        return null;
    }

    @Override
    public @Nullable Double capMultiple() {
        return null;
    }

    @Override
    public @Nullable ReturnType returnType() {
        return null;
    }
}
