package dev.cordillera.pricing.replication;

import dev.cordillera.market.smile.ExpiryInterpolation;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts an interval of time into panels on which the surface and the forwards are smooth. */
final class TimeQuadraturePanels {
    /** The number of equal panels, before other edges are added. */
    private static final int EVEN_PANELS = 8;

    /** The number of edges in the geometric sequence towards time 0. */
    private static final int GRADED_EDGES = 12;

    /** That sequence starts at the end time over this. */
    private static final double FIRST_GRADED_DIVISOR = 16;

    /** Each edge of that sequence is this many times earlier than the last. */
    private static final double GRADING_RATIO = 4;

    private TimeQuadraturePanels() {}

    /**
     * Edges at each quoted expiry, at even spacing, and graded towards time 0, where values vary as the root of time.
     */
    static double[] edges(double from, double to, ExpiryInterpolation expiries) {
        return Stream.of(
                        DoubleStream.of(from, to),
                        IntStream.range(0, expiries.count()).mapToDouble(expiries::years),
                        IntStream.range(1, EVEN_PANELS).mapToDouble(i -> from + (to - from) * i / EVEN_PANELS),
                        DoubleStream.iterate(to / FIRST_GRADED_DIVISOR, time -> time / GRADING_RATIO)
                                .limit(GRADED_EDGES))
                .flatMapToDouble(times -> times)
                .filter(time -> time >= from && time <= to)
                .sorted()
                .distinct()
                .toArray();
    }
}
