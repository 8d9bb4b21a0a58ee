package dev.cordillera.contract.variance;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;
import static dev.cordillera.contract.Unit.UnitKind.VARIANCE;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays 10,000 N (min(V, c^2 K^2) - K^2) on realised variance V, with variance notional N and cap multiple c.
 *
 * @param vegaNotional currency per volatility point, which makes N = vegaNotional / (200 K); or give varianceNotional
 * @param varianceNotional N, in currency per variance point (0.0001)
 * @param corridor counts only returns in a range of prices
 * @param gammaWeighted whether each squared return is weighted by its closing price over the initial level; default
 *     false
 * @param knockOut ends the accrual when a price leaves a range
 */
@JsonTypeName("VARIANCE_SWAP")
public record VarianceSwap(
        Schedule schedule,
        @Nullable Double volatilityStrike,
        @Unit(VARIANCE) @Nullable Double varianceStrike,
        @Nullable Double vegaNotional,
        @Nullable Double varianceNotional,
        @Nullable Double capMultiple,
        @Nullable Corridor corridor,
        @Nullable Boolean gammaWeighted,
        @Nullable KnockOut knockOut,
        @Nullable Double annualizationFactor,
        @Nullable Integer expectedReturns,
        @Nullable List<LocalDate> disruptedDates,
        @Nullable Boolean adjustForDividends,
        @Nullable ReturnType returnType,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable String underlying,
        @Unit(PRICE_AT_START) @Nullable Double initialLevel,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel)
        implements DispersionLeg {
    public VarianceSwap {
        VarianceTerms.checkStrike(volatilityStrike, varianceStrike);
        VarianceTerms.checkNotional(vegaNotional, varianceNotional, volatilityStrike, varianceStrike);
        VarianceTerms.checkCap(capMultiple);
        VarianceTerms.checkSampling(schedule, annualizationFactor, expectedReturns, disruptedDates);
        VarianceTerms.notContinuous(knockOut == null || !schedule.continuous(), "knockOut");
        Require.that(
                corridor == null || !Boolean.TRUE.equals(gammaWeighted),
                "gammaWeighted",
                "a swap has a corridor or gamma weights, not both");
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        VarianceHistory history =
                new VarianceHistory(this, market, corridor, Boolean.TRUE.equals(gammaWeighted), knockOut);
        double cap = TermChecks.or(capMultiple, Double.POSITIVE_INFINITY);
        return VarianceTerms.onVariance(
                this, history, VariancePayoff.PayoffForm.SWAP, cap * cap, vegaNotional, varianceNotional);
    }
}
