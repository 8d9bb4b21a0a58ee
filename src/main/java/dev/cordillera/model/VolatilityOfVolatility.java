package dev.cordillera.model;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point of a volatility-of-volatility curve (Drimus 5.4). It concerns the at-the-money option that expires at the
 * model's periodYears, on the forward variance swap that starts then.
 *
 * @param tenorYears length of that swap, in years
 * @param volatility half the option's Black volatility, a decimal; 0.8 is 80%
 */
public record VolatilityOfVolatility(double tenorYears, double volatility) {

    /** Points in one curve. */
    public static final int MAX_POINTS = 100;

    private static final String FIELD = "volatilityOfVolatility";

    public VolatilityOfVolatility {
        Require.between(tenorYears, 0.001, Limits.YEARS, "tenorYears");
        Require.decimal(volatility, 0.01, 10, "volatility");
    }

    /** Checks a request's curve, which may be absent. */
    public static void check(@Nullable List<VolatilityOfVolatility> curve) {
        Require.size(curve, 1, MAX_POINTS, FIELD);
        Require.distinct(curve, VolatilityOfVolatility::tenorYears, FIELD, "/tenorYears");
    }
}
