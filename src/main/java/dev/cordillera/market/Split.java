package dev.cordillera.market;

import dev.cordillera.failure.Require;
import java.time.LocalDate;

/**
 * A stock split that has taken effect.
 *
 * @param exDate first day the stock traded at its new price; not after the valuation date
 * @param ratio new shares for one old share: 4 for four-for-one, 0.1 for one-for-ten
 */
public record Split(LocalDate exDate, double ratio) {
    public Split {
        Require.between(ratio, 1e-4, 1e4, "ratio");
    }
}
