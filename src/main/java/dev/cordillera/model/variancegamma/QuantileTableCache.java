package dev.cordillera.model.variancegamma;

import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.BetaQuantile;
import dev.cordillera.math.GammaQuantile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The quantile tables of one simulation. Shapes that differ only by rounding, as equal periods do, share a table. */
final class QuantileTableCache {
    /** The limit on tables, of about ten kilobytes each. One asset never needs more, whatever its schedule. */
    static final int MAX_TABLES = 12_000;

    private final Map<Long, GammaQuantile> gammas = new HashMap<>();
    private final Map<List<Long>, BetaQuantile> betas = new HashMap<>();

    /** A key that rounds a number to about ten significant digits. */
    static long key(double value) {
        return (Double.doubleToLongBits(value) + (1 << 17)) >> 18;
    }

    GammaQuantile gamma(double shape) {
        checkTableLimit();
        return gammas.computeIfAbsent(key(shape), any -> new GammaQuantile(shape));
    }

    BetaQuantile beta(double a, double b) {
        checkTableLimit();
        return betas.computeIfAbsent(List.of(key(a), key(b)), any -> new BetaQuantile(a, b));
    }

    private void checkTableLimit() {
        if (gammas.size() + betas.size() > MAX_TABLES) {
            throw new WorkLimitExceeded(
                    "/contract/schedule",
                    "the distinct period lengths times the distinct values of nu exceed " + MAX_TABLES
                            + "; give the schedule as dates or as equal periods");
        }
    }
}
