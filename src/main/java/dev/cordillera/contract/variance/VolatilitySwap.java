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
import dev.cordillera.market.MarketState;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays 100 vegaNotional (min(sqrt(V), c K) - K) on realised variance V, with cap multiple c.
 *
 * @param vegaNotional currency per volatility point (0.01)
 */
@JsonTypeName("VOLATILITY_SWAP")
public record VolatilitySwap(
        Schedule schedule,
        @Nullable Double volatilityStrike,
        @Unit(VARIANCE) @Nullable Double varianceStrike,
        double vegaNotional,
        @Nullable Double capMultiple,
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
    public VolatilitySwap {
        VarianceTerms.checkStrike(volatilityStrike, varianceStrike);
        TermChecks.notional(vegaNotional, "vegaNotional");
        VarianceTerms.checkCap(capMultiple);
        VarianceTerms.checkSampling(schedule, annualizationFactor, expectedReturns, disruptedDates);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        double cap = TermChecks.or(capMultiple, Double.POSITIVE_INFINITY);
        return VarianceTerms.onVolatility(this, market, VariancePayoff.PayoffForm.SWAP, cap, vegaNotional);
    }
}
