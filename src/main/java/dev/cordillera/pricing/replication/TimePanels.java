package dev.cordillera.pricing.replication;

import dev.cordillera.market.smile.Expiries;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts an interval of time into panels on which the surface and the forwards are smooth. */
final class TimePanels {
    private static final int EVEN = 8;
    private static final int GRADED = 12;

    private TimePanels() {}

    /** Edges at each quoted expiry, evenly spaced ones, and more towards now, where values move as the root of time. */
    static double[] edges(double from, double to, Expiries expiries) {
        return Stream.of(
                        DoubleStream.of(from, to),
                        IntStream.range(0, expiries.count()).mapToDouble(expiries::years),
                        IntStream.range(1, EVEN).mapToDouble(i -> from + (to - from) * i / EVEN),
                        DoubleStream.iterate(to / 16, time -> time / 4).limit(GRADED))
                .flatMapToDouble(times -> times)
                .filter(time -> time >= from && time <= to)
                .sorted()
                .distinct()
                .toArray();
    }
}
