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
import dev.cordillera.market.OptionType;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays 100 vegaNotional max(sqrt(V) - K, 0) for a call, or 100 vegaNotional max(K - sqrt(V), 0) for a put, on realised
 * variance V.
 *
 * @param vegaNotional currency per volatility point (0.01)
 */
@JsonTypeName("VOLATILITY_OPTION")
public record VolatilityOption(
        Schedule schedule,
        OptionType optionType,
        @Nullable Double volatilityStrike,
        @Unit(VARIANCE) @Nullable Double varianceStrike,
        double vegaNotional,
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
        implements OptionOnVariance {
    public VolatilityOption {
        VarianceTerms.checkStrike(volatilityStrike, varianceStrike);
        TermChecks.notional(vegaNotional, "vegaNotional");
        VarianceTerms.checkSampling(schedule, annualizationFactor, expectedReturns, disruptedDates);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        return VarianceTerms.onVolatility(
                this, market, VariancePayoff.PayoffForm.of(optionType), Double.POSITIVE_INFINITY, vegaNotional);
    }
}
