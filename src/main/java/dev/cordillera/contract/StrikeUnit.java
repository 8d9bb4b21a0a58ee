package dev.cordillera.contract;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import org.jspecify.annotations.Nullable;

/** What a contract's strike, and so each strike of its ladder, measures. */
public enum StrikeUnit {
    PRICE,
    PERFORMANCE,
    VOLATILITY,
    VARIANCE,
    CORRELATION,
    /** Of a volatility index: 100 times a volatility. */
    INDEX_POINTS;

    public void check(@Nullable Double strike, String field) {
        switch (this) {
            case PRICE -> Require.between(strike, 0, 1e15, field);
            case PERFORMANCE -> Require.decimal(strike, 0, TermChecks.LARGEST_RETURN, field);
            case VOLATILITY -> Require.volatility(strike, field);
            case CORRELATION -> Require.decimal(strike, -1, 1, field);
            case INDEX_POINTS -> Require.between(strike, 0, Limits.INDEX_POINTS, field);
            case VARIANCE -> Require.variance(strike, field);
        }
    }
}
