package dev.cordillera.market.surface;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * How far the term structure between expiries is in doubt, as a change of time that paths can follow. At the middle of each interval, total
 * variance at the money moves to the further of the two parabolas through a third expiry. After the last, it accrues at the last interval's
 * rate.
 *
 * @param times rising times on the trading clock
 * @param others for each, the time at which the fitted surface has that variance
 */
@SuppressWarnings("ArrayRecordComponent")
record TermStructureCurvature(double[] times, double[] others) {
    /** A lone expiry shows no term structure, so it is given a mild one. */
    private static final double LEAST_SHIFT = 0.02;

    /** The most that an interval's middle moves, as a share of its length. */
    private static final double MOST_SHIFT = 0.4;

    private static final double MOST_RATE = 4;

    static TermStructureCurvature of(LocalVolatilitySurface surface) {
        double[] nodes = IntStream.rangeClosed(0, surface.expiries())
                .mapToDouble(i -> i == 0 ? 0 : surface.time(i - 1))
                .distinct()
                .toArray();
        double[] variances = Arrays.stream(nodes)
                .map(time -> FastMath.pow(surface.deviation(time), 2))
                .toArray();
        int last = nodes.length - 1;
        double[] rates = IntStream.range(0, last)
                .mapToDouble(i -> (variances[i + 1] - variances[i]) / (nodes[i + 1] - nodes[i]))
                .toArray();
        double[] times = new double[2 * last + 2];
        double[] others = new double[times.length];
        for (int i = 0; i < last; i++) {
            double length = nodes[i + 1] - nodes[i];
            double earlier = i > 0 ? (rates[i] - rates[i - 1]) / (nodes[i + 1] - nodes[i - 1]) : 0;
            double later = i + 1 < last ? (rates[i + 1] - rates[i]) / (nodes[i + 2] - nodes[i]) : 0;
            double shift =
                    last == 1 ? LEAST_SHIFT : Math.max(Math.abs(earlier), Math.abs(later)) * length / (4 * rates[i]);
            times[2 * i + 1] = nodes[i] + length / 2;
            others[2 * i + 1] = times[2 * i + 1] + length * (shift >= 0 && shift < MOST_SHIFT ? shift : MOST_SHIFT);
            times[2 * i + 2] = nodes[i + 1];
            others[2 * i + 2] = nodes[i + 1];
        }
        double rate = last == 1 ? 1 + 4 * LEAST_SHIFT : rates[last - 1] * nodes[last] / variances[last];
        times[2 * last + 1] = 2 * nodes[last];
        others[2 * last + 1] = nodes[last] * (1 + Math.min(Math.max(rate, 1 / MOST_RATE), MOST_RATE));
        return new TermStructureCurvature(times, others);
    }
}
