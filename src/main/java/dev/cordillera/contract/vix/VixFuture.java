package dev.cordillera.contract.vix;

import static dev.cordillera.contract.Unit.UnitKind.INDEX_POINTS;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.Unit;
import dev.cordillera.failure.Require;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Pays notional times (VIX - strike). It is margined daily, so its value is not discounted.
 *
 * @param strike the traded price, in index points: 22 is a volatility of 22%
 * @param notional currency per index point
 */
@JsonTypeName("VIX_FUTURE")
public record VixFuture(
        @Unit(INDEX_POINTS) double strike,
        @Nullable LocalDate expiryDate,
        @Nullable Double expiryYears,
        double notional,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable String underlying,
        @Unit(INDEX_POINTS) @Nullable Double finalLevel)
        implements VolatilityIndexContract {
    public VixFuture {
        StrikeUnit.INDEX_POINTS.check(strike, "strike");
        Require.time(expiryDate, expiryYears, "expiry");
        TermChecks.notional(notional, "notional");
        StrikeUnit.INDEX_POINTS.check(finalLevel, "finalLevel");
    }

    @Override
    public VolatilityIndexPayoff payoff(double expiry, double atStrike) {
        return new VolatilityIndexPayoff(null, expiry, atStrike);
    }

    @Override
    public boolean marginedDaily() {
        return true;
    }
}
