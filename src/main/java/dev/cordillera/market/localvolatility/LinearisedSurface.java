package dev.cordillera.market.localvolatility;

import dev.cordillera.math.Execution;
import dev.cordillera.math.LeastRecentlyUsedCache;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A surface's fit, to first order in a shift of its quotes. A shift costs one solution of the forward equation, and a fit dozens. The sum of
 * the responses to some shifts is the response to their sum, so buckets add up. Threads share it.
 */
public final class LinearisedSurface {
    /** The shifted surfaces that are kept, with their leverage functions: enough for the vega grid of a real chain. The collector may also take them. */
    private static final int KEPT_SHIFTS = 512;

    private final LocalVolatilitySurface surface;
    private final List<LinearisedExpiry> expiries = new ArrayList<>();
    private final NavigableMap<Double, Double> logContracts;
    private final LeastRecentlyUsedCache<List<Object>, SurfaceSmiles> shifted =
            new LeastRecentlyUsedCache<>(KEPT_SHIFTS, key -> 1);

    private LinearisedSurface(LocalVolatilitySurface surface, Execution execution) {
        this.surface = surface;
        List<ExpiryFit> fits = surface.fits();
        for (int i = 0; i < fits.size(); i++) {
            execution.checkpoint();
            expiries.add(new LinearisedExpiry(
                    fits.get(i),
                    TimeValues.after(fits.subList(0, i), surface.quoted(0).grid())));
        }
        logContracts = new LogContractSamples(surface).all(execution);
    }

    public static LinearisedSurface of(LocalVolatilitySurface surface, Execution execution) {
        return surface.derived(
                LinearisedSurface.class, LinearisedSurface.class, () -> new LinearisedSurface(surface, execution));
    }

    /**
     * The surface after a tiny shift.
     *
     * @param shifts for each of the first expiries, that of the implied deviation against log-moneyness
     * @param horizon the last time on the trading clock at which it will be read
     * @param logContractRatio as for {@link LocalVolatilitySurface#moved}
     */
    public SurfaceSmiles shifted(
            List<DoubleUnaryOperator> shifts, double horizon, DoubleUnaryOperator logContractRatio) {
        List<double[]> atQuotes = IntStream.range(0, shifts.size())
                .mapToObj(i -> Arrays.stream(expiries.get(i).moneyness())
                        .map(shifts.get(i))
                        .toArray())
                .toList();
        return shifted.get(
                List.of(horizon, atQuotes.stream().map(DoubleBuffer::wrap).toList()),
                () -> new SurfaceSmiles(solve(atQuotes, horizon, logContractRatio), List.of()));
    }

    private LocalVolatilitySurface solve(List<double[]> shifts, double horizon, DoubleUnaryOperator logContractRatio) {
        List<ExpiryFit> fits = new ArrayList<>();
        NavigableMap<Double, Double> moved = new TreeMap<>(Map.of(0.0, 0.0));
        double[] options = new double[surface.quoted(0).grid().size()];
        for (double[] own : shifts) {
            LinearisedExpiry.ShiftedExpiry expiry = expiries.get(fits.size()).shifted(own, options);
            for (int step = 0; step < expiry.logContracts().length; step++) {
                double time = expiry.fit().interval().time(step + 1);
                moved.put(time, Objects.requireNonNull(logContracts.get(time)) + expiry.logContracts()[step]);
            }
            options = expiry.options();
            fits.add(expiry.fit());
        }
        if (fits.size() == expiries.size()) {
            new LogContractSamples(new LocalVolatilitySurface(fits, TimeChange.NONE))
                    .addAfterLastExpiry(
                            new LogContractSamples(surface).grid(), surface.lastEquationTime(horizon), moved);
        }
        return surface.meetingMarks(fits, fits.size() - 1, time -> time, logContractRatio, moved);
    }
}
