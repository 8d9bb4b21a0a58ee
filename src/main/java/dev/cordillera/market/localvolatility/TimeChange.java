package dev.cordillera.market.localvolatility;

import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A rising map from the trading clock to the time of the forward equation, linear between points. It fixes every quoted expiry, so it
 * moves variance within an interval and leaves the quotes' fit alone. That is how a swap's mark is met where no expiry answers to it.
 */
@SuppressWarnings("ArrayRecordComponent")
record TimeChange(double[] times, double[] changed) {
    static final TimeChange NONE = new TimeChange(new double[] {0, 1}, new double[] {0, 1});

    /** After the last point its slope goes on. */
    double at(double time) {
        int i = Math.min(Math.max(SortedArrays.floor(times, time), 0), times.length - 2);
        return times[i] == changed[i] && times[i + 1] == changed[i + 1]
                ? time
                : changed[i] + (time - times[i]) * (changed[i + 1] - changed[i]) / (times[i + 1] - times[i]);
    }

    /** The same map once both times have been mapped. */
    TimeChange mapped(DoubleUnaryOperator map) {
        return new TimeChange(
                Arrays.stream(times).map(map).toArray(),
                Arrays.stream(changed).map(map).toArray());
    }
}
