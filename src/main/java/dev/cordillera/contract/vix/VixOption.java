package dev.cordillera.contract.vix;

import static dev.cordillera.contract.Unit.UnitKind.INDEX_POINTS;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.failure.Require;
import dev.cordillera.market.OptionType;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Pays notional times max(VIX - strike, 0) for a call, or max(strike - VIX, 0) for a put, at expiry.
 *
 * @param optionType call or put
 * @param strike in index points: 22 is a volatility of 22%
 * @param notional currency per index point
 */
@JsonTypeName("VIX_OPTION")
public record VixOption(
        OptionType optionType,
        @Unit(INDEX_POINTS) double strike,
        @Nullable LocalDate expiryDate,
        @Nullable Double expiryYears,
        double notional,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable String underlying,
        @Unit(INDEX_POINTS) @Nullable Double finalLevel)
        implements VolatilityIndexContract {
    public VixOption {
        StrikeUnit.INDEX_POINTS.check(strike, "strike");
        Require.time(expiryDate, expiryYears, "expiry");
        TermChecks.notional(notional, "notional");
        StrikeUnit.INDEX_POINTS.check(finalLevel, "finalLevel");
    }

    @Override
    public VolatilityIndexPayoff payoff(double expiry, double atStrike) {
        return new VolatilityIndexPayoff(optionType, expiry, atStrike);
    }
}
