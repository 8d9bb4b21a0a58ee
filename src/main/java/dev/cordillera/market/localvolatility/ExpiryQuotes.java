package dev.cordillera.market.localvolatility;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The quotes of one expiry.
 *
 * @param time on the trading clock
 * @param bands at least one, by rising log-moneyness
 */
public record ExpiryQuotes(double time, List<QuoteBand> bands) {
    /** The middle deviation: linear between the quotes, and flat outside. */
    public double deviation(double k) {
        int found = Collections.binarySearch(bands, QuoteBand.exact(k, 0), Comparator.comparingDouble(QuoteBand::k));
        int next = found >= 0 ? found : -found - 1;
        QuoteBand below = bands.get(Math.max(next - 1, 0));
        QuoteBand above = bands.get(Math.min(next, bands.size() - 1));
        double share = above.k() > below.k() ? (k - below.k()) / (above.k() - below.k()) : 0;
        return (1 - share) * below.middle() + share * above.middle();
    }

    public double leastMoneyness() {
        return bands.get(0).k();
    }

    public double greatestMoneyness() {
        return bands.get(bands.size() - 1).k();
    }

    /** The quotes that the grid resolves; if there is none, one at the money with the volatility that they suggest. */
    List<QuoteBand> fitted() {
        List<QuoteBand> resolved = bands.stream().filter(QuoteBand::resolved).toList();
        return resolved.isEmpty() ? List.of(QuoteBand.exact(0, deviation(0))) : resolved;
    }
}
