package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One asset's own move in a scenario. It comes on top of the scenario's: spot shifts compound, and volatility shifts add.
 *
 * @param asset its name in the market
 * @param spotShift relative move of its spot, a decimal above -1
 * @param volatilityShift a decimal added to its level parameters or its quotes, as the scenario's is
 * @param quoteShifts added to its quoted volatilities: linear in time between these expiries, and flat outside
 * @param skewShift each quoted volatility gains this times (1 - strike / forward)
 * @param dividendShift a continuously compounded yield added to its own, on top of any forwards or listed dividends
 */
public record AssetMove(
        String asset,
        @Nullable Double spotShift,
        @Nullable Double volatilityShift,
        @Nullable List<ExpiryShift> quoteShifts,
        @Nullable Double skewShift,
        @Nullable Double dividendShift) {
    public AssetMove {
        Require.name(asset, "asset");
        Scenario.requireShifts(spotShift, volatilityShift);
        Require.size(quoteShifts, 0, Limits.CURVE_POINTS, "quoteShifts");
        Require.decimal(skewShift, -Scenario.MOST_VOLATILITY_SHIFT, Scenario.MOST_VOLATILITY_SHIFT, "skewShift");
        Require.rate(dividendShift, "dividendShift");
    }
}
