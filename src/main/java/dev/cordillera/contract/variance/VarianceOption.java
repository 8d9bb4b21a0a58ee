package dev.cordillera.contract.variance;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;
import static dev.cordillera.contract.Unit.UnitKind.VARIANCE;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays 10,000 N max(V - K^2, 0) for a call, or 10,000 N max(K^2 - V, 0) for a put, on realised variance V.
 *
 * @param vegaNotional currency per volatility point, which makes N = vegaNotional / (200 K); or give varianceNotional
 * @param varianceNotional N, in currency per variance point (0.0001)
 */
@JsonTypeName("VARIANCE_OPTION")
public record VarianceOption(
        Schedule schedule,
        OptionType optionType,
        @Nullable Double volatilityStrike,
        @Unit(VARIANCE) @Nullable Double varianceStrike,
        @Nullable Double vegaNotional,
        @Nullable Double varianceNotional,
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
    public VarianceOption {
        VarianceTerms.checkStrike(volatilityStrike, varianceStrike);
        VarianceTerms.checkNotional(vegaNotional, varianceNotional, volatilityStrike, varianceStrike);
        VarianceTerms.checkSampling(schedule, annualizationFactor, expectedReturns, disruptedDates);
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        return VarianceTerms.onVariance(
                this,
                new VarianceHistory(this, market),
                VariancePayoff.PayoffForm.of(optionType),
                Double.POSITIVE_INFINITY,
                vegaNotional,
                varianceNotional);
    }
}
