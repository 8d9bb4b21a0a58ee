package dev.cordillera.market.localvolatility;

import java.util.ArrayList;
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
    private static final double STAND_IN_DEVIATIONS = 3;

    /** The middle deviation: linear between the quotes, and flat outside. */
    public double deviation(double k) {
        int found = Collections.binarySearch(bands, QuoteBand.exact(k, 0), Comparator.comparingDouble(QuoteBand::k));
        int next = found >= 0 ? found : -found - 1;
        QuoteBand below = bands.get(Math.max(next - 1, 0));
        QuoteBand above = bands.get(Math.min(next, bands.size() - 1));
        double share = above.k() > below.k() ? (k - below.k()) / (above.k() - below.k()) : 0;
        return (1 - share) * below.middle() + share * above.middle();
    }

    public boolean covers(double k) {
        return k >= leastMoneyness() && k <= greatestMoneyness();
    }

    public double leastMoneyness() {
        return bands.get(0).k();
    }

    public double greatestMoneyness() {
        return bands.get(bands.size() - 1).k();
    }

    /** Whether the outermost quote below the money (-1) or above it (1) is too cheap for the grid. */
    boolean reachesUnresolved(int direction) {
        QuoteBand end = bands.get(direction < 0 ? 0 : bands.size() - 1);
        return !end.resolved() && end.k() * direction > 0;
    }

    /**
     * The quotes that the grid resolves; if there is none, one at the money. Where a wide gap leads to one that it does not resolve, an
     * interpolated quote in the gap keeps the skew.
     */
    List<QuoteBand> fitted() {
        List<QuoteBand> fitted =
                new ArrayList<>(bands.stream().filter(QuoteBand::resolved).toList());
        if (fitted.isEmpty()) {
            fitted.add(QuoteBand.exact(0, deviation(0)));
        }
        for (int direction = -1; direction <= 1; direction += 2) {
            QuoteBand outermost = fitted.get(direction < 0 ? 0 : fitted.size() - 1);
            double k = direction * STAND_IN_DEVIATIONS * deviation(0);
            QuoteBand standIn = QuoteBand.exact(k, deviation(k));
            if (reachesUnresolved(direction) && standIn.resolved() && (k - outermost.k()) * direction > deviation(0)) {
                fitted.add(direction < 0 ? 0 : fitted.size(), standIn);
            }
        }
        return fitted;
    }
}
