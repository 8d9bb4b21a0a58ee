package dev.cordillera.pricing.convolution;

import dev.cordillera.market.OptionType;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.pricing.fourier.ResolvedTransform;
import dev.cordillera.pricing.fourier.SlicePrices;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The law of one period's price ratio, known through its options. For one thread. */
final class PeriodLaw {
    /** The error allowed in an option near the money. */
    private static final double TOLERANCE = 1e-13;

    /** A tail ends where its option is worth this much. */
    private static final double TAIL = 1e-11;

    /** Tails are probed at log strikes that grow by this factor, between these sizes. */
    private static final double PROBE_GROWTH = 1.12;

    private static final double NEAREST_PROBE = 2e-3;
    private static final double FARTHEST_PROBE = 26;
    private static final double USUAL_PANELS = 10;
    private static final double LN_2 = StrictMath.log(2);

    private final CharacteristicFunction law;
    private final double from;
    private final double to;
    private final double forward;
    private final int count;
    private final Execution execution;
    private @Nullable ResolvedTransform transform;
    private @Nullable ResolvedTransform spreadTransform;

    PeriodLaw(CharacteristicFunction law, double from, double to, double forward, int count, Execution execution) {
        this.law = law;
        this.from = from;
        this.to = to;
        this.forward = forward;
        this.count = count;
        this.execution = execution;
    }

    /** The mean of the ratio. */
    double forward() {
        return forward;
    }

    /** How many periods have this law. */
    int count() {
        return count;
    }

    Execution execution() {
        return execution;
    }

    /** Undiscounted options on the ratio, at some strikes. */
    record Options(double forward, SlicePrices prices) {
        double put(int index) {
            return forward * prices.value(OptionType.PUT, index);
        }

        double call(int index) {
            return forward * prices.value(OptionType.CALL, index);
        }

        double error(int index) {
            return forward * prices.error(index);
        }
    }

    PeriodLaw repeated(int times) {
        return new PeriodLaw(law, from, to, forward, times, execution);
    }

    Options options(double... strikes) {
        return new Options(forward, slice(transform(), strikes, forward));
    }

    /** The cost of an option over the usual. A law with a cusp or an atom has a transform that falls slowly. */
    double optionCost() {
        return Math.max(transform().panels() / USUAL_PANELS, 1);
    }

    private ResolvedTransform transform() {
        if (transform == null) {
            transform = new ResolvedTransform(law, from, to, TOLERANCE, execution);
        }
        return transform;
    }

    /**
     * The integral of the put over the strikes from 0 to each K. It is K times the mean put at KU for a uniform U, which
     * is the put at K/2 on {@code ratio / (2 V)}, where V has the density 2v on the unit interval. Dividing by 2V keeps
     * the mean, and multiplies the characteristic function by {@code 2^(-iu) / (1 - iu/2)}.
     */
    Curve putIntegrals(double[] strikes) {
        CharacteristicFunction spread = (start, end, u) -> law.logAt(start, end, u)
                .plus(u.map(point -> point.timesI()
                        .times(-LN_2)
                        .minus(point.timesI().times(-0.5).log1p())));
        if (spreadTransform == null) {
            spreadTransform = new ResolvedTransform(spread, from, to, TOLERANCE, execution);
        }
        Options halves = new Options(forward, slice(spreadTransform, strikes, 2 * forward));
        return Curve.of(strikes.length, i -> strikes[i] * halves.put(i), i -> Math.abs(strikes[i]) * halves.error(i));
    }

    /**
     * The ratios beyond which too little lies to matter.
     *
     * @param reach above this ratio, the payoff's slope falls at least as {@code reach / ratio}
     * @param bounds nothing outside these matters, so the tails are not probed there
     */
    Span span(double reach, Span bounds) {
        double widest = StrictMath.log(Math.max(forward / bounds.low(), bounds.high() / forward));
        double last = Math.min(widest, FARTHEST_PROBE);
        ComplexArray half = new ComplexArray(new double[1], new double[] {-0.5});
        double deviation = Math.sqrt(Math.max(-8 * law.logAt(from, to, half).re()[0], 0));
        double[] factors = DoubleStream.concat(
                        DoubleStream.iterate(
                                Math.max(2 * deviation, NEAREST_PROBE), x -> x < last, x -> x * PROBE_GROWTH),
                        DoubleStream.of(FARTHEST_PROBE))
                .map(StrictMath::exp)
                .toArray();
        int probes = factors.length;
        double[] strikes = new double[2 * probes];
        Arrays.setAll(strikes, i -> i < probes ? forward / factors[i] : forward * factors[i - probes]);
        Options tails = options(strikes);
        int low = 0;
        while (low < probes - 1 && tails.put(low) > TAIL) {
            low++;
        }
        int high = probes;
        while (high < strikes.length - 1 && tails.call(high) * Math.min(1, reach / strikes[high]) > TAIL) {
            high++;
        }
        return new Span(strikes[low], strikes[high]).within(bounds);
    }

    private SlicePrices slice(ResolvedTransform resolved, double[] strikes, double unit) {
        execution.checkpoint();
        double[] relative = new double[strikes.length];
        Arrays.setAll(relative, i -> strikes[i] / unit);
        return resolved.prices(relative);
    }
}
