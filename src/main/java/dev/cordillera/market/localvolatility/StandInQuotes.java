package dev.cordillera.market.localvolatility;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * Fills in the strikes that an expiry lacks and its neighbours have. Expiries are fitted in order and total variance cannot fall, so a wing
 * that knew nothing of the later quotes could rise above them, and spoil every expiry after it.
 *
 * <p>A stand-in has the total variance that is linear in time between the neighbours, and joins the expiry's own quotes. Its spread is
 * wide, so that it yields to them; and it moves with the power of the wings, so that a price's error and a swap's mark reach it.
 */
final class StandInQuotes {
    /** Stand-ins lie this far apart in {@code asinh(k / deviation)}, and at least that far from the expiry's own quotes. */
    private static final double SPACING = 0.35;

    private static final int BELOW = 12;
    private static final int ABOVE = 7;

    /** Up to this many spacings from the money, two deviations, any neighbour will do; further out, only a later one near in time. */
    private static final int CENTRE = 4;

    private static final double NEAR_IN_TIME = 2;

    /** The expiries on each side that are searched. */
    private static final int NEIGHBOURS = 16;

    private static final double RELATIVE_HALF_SPREAD = 0.01;

    /** The change in the logarithm of a stand-in's volatility, per unit of the wings' power and of its distance from the quotes. */
    private static final double DOUBT = 0.1;

    private final List<ExpiryQuotes> expiries;

    private StandInQuotes(List<ExpiryQuotes> quoted) {
        expiries = new ArrayList<>(quoted);
    }

    static List<ExpiryQuotes> addedTo(List<ExpiryQuotes> quoted) {
        StandInQuotes filled = new StandInQuotes(quoted);
        for (int expiry = 0; expiry < quoted.size(); expiry++) {
            filled.expiries.set(expiry, filled.completed(expiry));
        }
        return filled.expiries;
    }

    private ExpiryQuotes completed(int expiry) {
        ExpiryQuotes own = expiries.get(expiry);
        double deviation =
                own.covers(0) ? own.deviation(0) : interpolated(expiry, 0, true).orElse(own.deviation(0));
        List<QuoteBand> bands = new ArrayList<>(own.bands());
        for (int place = -BELOW; place <= ABOVE; place++) {
            double k = deviation * FastMath.sinh(place * SPACING);
            double edge = Math.min(Math.max(k, own.leastMoneyness()), own.greatestMoneyness());
            double distance = Math.abs(place * SPACING - FastMath.asinh(edge / deviation));
            OptionalDouble between =
                    distance < SPACING ? OptionalDouble.empty() : interpolated(expiry, k, Math.abs(place) <= CENTRE);
            if (between.isPresent()) {
                double gapAtEdge =
                        own.deviation(edge) / interpolated(expiry, edge, true).orElse(own.deviation(edge));
                double middle = Math.min(
                        between.getAsDouble() * FastMath.pow(gapAtEdge, FastMath.exp(-distance)), ceiling(expiry, k));
                QuoteBand standIn = new QuoteBand(
                        k,
                        middle,
                        middle * (1 - RELATIVE_HALF_SPREAD),
                        middle * (1 + RELATIVE_HALF_SPREAD),
                        DOUBT * distance);
                if (standIn.resolved()) {
                    bands.add(standIn);
                }
            }
        }
        bands.sort(Comparator.comparingDouble(QuoteBand::k));
        return new ExpiryQuotes(own.time(), bands);
    }

    /** The deviation that the nearest expiries to quote a log-moneyness give it. */
    private OptionalDouble interpolated(int expiry, double k, boolean central) {
        double time = expiries.get(expiry).time();
        ExpiryQuotes earlier = covering(expiry, -1, k).findFirst().orElse(null);
        ExpiryQuotes later = covering(expiry, 1, k)
                .filter(each -> central || each.time() <= NEAR_IN_TIME * time)
                .findFirst()
                .orElse(null);
        if (later == null) {
            return central && earlier != null && !expiries.get(expiry).covers(0)
                    ? OptionalDouble.of(earlier.deviation(k) * Math.sqrt(time / earlier.time()))
                    : OptionalDouble.empty();
        }
        double from = earlier == null ? 0 : earlier.time();
        double start = earlier == null ? 0 : FastMath.pow(earlier.deviation(k), 2);
        double share = later.time() > from ? (time - from) / (later.time() - from) : 1;
        return OptionalDouble.of(Math.sqrt((1 - share) * start + share * FastMath.pow(later.deviation(k), 2)));
    }

    private double ceiling(int expiry, double k) {
        return covering(expiry, 1, k)
                .mapToDouble(later -> later.deviation(k))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Stream<ExpiryQuotes> covering(int expiry, int direction, double k) {
        return IntStream.rangeClosed(1, NEIGHBOURS)
                .map(offset -> expiry + direction * offset)
                .filter(other -> other >= 0 && other < expiries.size())
                .mapToObj(expiries::get)
                .filter(other -> other.covers(k));
    }
}
