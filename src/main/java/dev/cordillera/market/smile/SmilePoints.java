package dev.cordillera.market.smile;

import dev.cordillera.market.Black;
import dev.cordillera.market.Quote;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedQuote;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The volatilities of one expiry that its smile is fitted to.
 *
 * @param moneyness log-moneyness as quoted, rising
 * @param noise the standard deviation of each volatility that its bid and ask suggest; 0 without them
 * @param calendarLift the most that a volatility was raised to remove a calendar arbitrage
 */
record SmilePoints(double years, double[] moneyness, double[] volatilities, double[] noise, double calendarLift) {
    /** Beyond this many quotes, neighbours are averaged. */
    private static final int MOST = 256;

    /** Strikes this close in their logarithms are averaged too. */
    private static final double CLOSEST = 1e-5;

    static SmilePoints of(QuoteSlice slice, List<Quote> requested) {
        List<ResolvedQuote> quotes = slice.quotes();
        double[] all = quotes.stream()
                .mapToDouble(quote -> FastMath.log(quote.strike() / slice.forward()))
                .toArray();
        int group = (all.length + MOST - 1) / MOST;
        double[] moneyness = new double[Math.min(all.length, MOST)];
        double[] volatilities = new double[moneyness.length];
        double[] noise = new double[moneyness.length];
        int count = 0;
        for (int from = 0; from < all.length; count++) {
            int to = Math.min(from + group, all.length);
            while (to < all.length && all[to] - all[from] < CLOSEST) {
                to++;
            }
            int size = to - from;
            for (; from < to; from++) {
                ResolvedQuote quote = quotes.get(from);
                moneyness[count] += all[from] / size;
                volatilities[count] += quote.volatility() / size;
                noise[count] += noise(slice, quote, requested.get(quote.index())) / (size * Math.sqrt(size));
            }
        }
        return new SmilePoints(
                slice.years(),
                Arrays.copyOf(moneyness, count),
                Arrays.copyOf(volatilities, count),
                Arrays.copyOf(noise, count),
                0);
    }

    /** That of a price spread evenly from bid to ask, and at most the volatility itself. */
    private static double noise(QuoteSlice slice, ResolvedQuote quote, Quote requested) {
        if (requested.bid() == null || requested.ask() == null) {
            return 0;
        }
        double root = Math.sqrt(slice.years());
        double vega =
                slice.discountFactor() * root * Black.vega(slice.forward(), quote.strike(), quote.volatility() * root);
        return vega > 0
                ? Math.min((requested.ask() - requested.bid()) / (Math.sqrt(12) * vega), quote.volatility())
                : 0;
    }

    /** These points, each raised to the total variance that an earlier expiry surely has at its moneyness. */
    SmilePoints notBelow(SmilePoints earlier) {
        double[] raised = volatilities.clone();
        double lift = 0;
        for (int i = 0; i < raised.length; i++) {
            raised[i] = Math.max(raised[i], earlier.leastVolatility(moneyness[i]) * Math.sqrt(earlier.years / years));
            lift = Math.max(lift, raised[i] - volatilities[i]);
        }
        return new SmilePoints(years, moneyness, raised, noise, lift);
    }

    /**
     * A cautious reading, which one high quote cannot raise: the lower of the two quotes around k, or less if a convex
     * smile could dip between them. It is 0 outside the quotes.
     */
    private double leastVolatility(double k) {
        int last = moneyness.length - 1;
        if (last == 0 || k < moneyness[0] || k > moneyness[last]) {
            return 0;
        }
        int left = Math.min(SortedArrays.floor(moneyness, k), last - 1);
        double dip = Math.max(left > 0 ? line(left - 1, k) : 0, left + 1 < last ? line(left + 1, k) : 0);
        double lower = Math.min(volatilities[left], volatilities[left + 1]);
        return last == 1 ? lower : Math.min(lower, dip);
    }

    private double line(int i, double k) {
        double share = (k - moneyness[i]) / (moneyness[i + 1] - moneyness[i]);
        return volatilities[i] + share * (volatilities[i + 1] - volatilities[i]);
    }

    /** The volatility of the point nearest the money. */
    double level() {
        int nearest = 0;
        for (int i = 1; i < moneyness.length; i++) {
            nearest = Math.abs(moneyness[i]) < Math.abs(moneyness[nearest]) ? i : nearest;
        }
        return volatilities[nearest];
    }
}
