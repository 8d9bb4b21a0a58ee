package dev.cordillera.pricing.convolution;

import dev.cordillera.market.OptionType;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.pricing.fourier.LewisQuadrature;
import dev.cordillera.pricing.fourier.SlicePrices;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The distribution of one period's price ratio, represented by its option prices. Not thread-safe. */
final class PeriodReturnDistribution {
    /** The error allowed in an option near the money. */
    private static final double TOLERANCE = 1e-13;

    /** A tail is cut off at the strike whose out-of-the-money option is worth no more than this. */
    private static final double TAIL_OPTION_VALUE = 1e-11;

    /** Tails are probed at distances from the forward, in log strike, that grow by this factor between these limits. */
    private static final double PROBE_GROWTH = 1.12;

    private static final double NEAREST_PROBE = 2e-3;
    private static final double FARTHEST_PROBE = 26;

    /** The number of quadrature panels of an option that counts as one unit of work. */
    private static final double TYPICAL_PANELS = 10;

    private static final double LN_2 = StrictMath.log(2);

    private final CharacteristicFunction characteristic;
    private final double from;
    private final double to;
    private final double forward;
    private final int count;
    private final Execution execution;
    private @Nullable LewisQuadrature quadrature;
    private @Nullable LewisQuadrature putIntegralQuadrature;

    PeriodReturnDistribution(
            CharacteristicFunction characteristic,
            double from,
            double to,
            double forward,
            int count,
            Execution execution) {
        this.characteristic = characteristic;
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

    /** How many periods share this distribution. */
    int count() {
        return count;
    }

    Execution execution() {
        return execution;
    }

    /** Undiscounted options on the ratio, at some strikes. */
    record PeriodOptionPrices(double forward, SlicePrices prices) {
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

    PeriodReturnDistribution withCount(int times) {
        return new PeriodReturnDistribution(characteristic, from, to, forward, times, execution);
    }

    PeriodOptionPrices options(double... strikes) {
        return new PeriodOptionPrices(forward, slice(quadrature(), strikes, forward));
    }

    /**
     * The cost of an option relative to a typical one; at least 1. A cusp or an atom makes the characteristic function
     * decay slowly, which takes more panels.
     */
    double optionCost() {
        return Math.max(quadrature().panelCount() / TYPICAL_PANELS, 1);
    }

    private LewisQuadrature quadrature() {
        if (quadrature == null) {
            quadrature = new LewisQuadrature(characteristic, from, to, TOLERANCE, execution);
        }
        return quadrature;
    }

    /**
     * The integral of the put over the strikes from 0 to each K. It is K times the mean put at KU for a uniform U, which
     * is the put at K/2 on {@code ratio / (2 V)}, where V has the density 2v on the unit interval. Dividing by 2V keeps
     * the mean, and multiplies the characteristic function by {@code 2^(-iu) / (1 - iu/2)}.
     */
    ValuesWithErrors putIntegrals(double[] strikes) {
        CharacteristicFunction smoothed = (start, end, u) -> characteristic
                .logAt(start, end, u)
                .plus(u.map(point -> point.timesI()
                        .times(-LN_2)
                        .minus(point.timesI().times(-0.5).log1p())));
        if (putIntegralQuadrature == null) {
            putIntegralQuadrature = new LewisQuadrature(smoothed, from, to, TOLERANCE, execution);
        }
        PeriodOptionPrices atHalfStrikes =
                new PeriodOptionPrices(forward, slice(putIntegralQuadrature, strikes, 2 * forward));
        return ValuesWithErrors.of(
                strikes.length,
                i -> strikes[i] * atHalfStrikes.put(i),
                i -> Math.abs(strikes[i]) * atHalfStrikes.error(i));
    }

    /**
     * The range of the price ratio outside which the tails are negligible.
     *
     * @param slopeDecayLevel at a ratio x above this level, the payoff's slope is at most this level over x
     * @param bounds the payoff does not vary outside these, so the tails are not probed there
     */
    ClosedInterval significantRange(double slopeDecayLevel, ClosedInterval bounds) {
        double widest = StrictMath.log(Math.max(forward / bounds.low(), bounds.high() / forward));
        double last = Math.min(widest, FARTHEST_PROBE);
        ComplexArray half = new ComplexArray(new double[1], new double[] {-0.5});
        double deviation =
                Math.sqrt(Math.max(-8 * characteristic.logAt(from, to, half).re()[0], 0));
        double[] factors = DoubleStream.concat(
                        DoubleStream.iterate(
                                Math.max(2 * deviation, NEAREST_PROBE), x -> x < last, x -> x * PROBE_GROWTH),
                        DoubleStream.of(FARTHEST_PROBE))
                .map(StrictMath::exp)
                .toArray();
        int probes = factors.length;
        double[] strikes = new double[2 * probes];
        Arrays.setAll(strikes, i -> i < probes ? forward / factors[i] : forward * factors[i - probes]);
        PeriodOptionPrices tails = options(strikes);
        int low = 0;
        while (low < probes - 1 && tails.put(low) > TAIL_OPTION_VALUE) {
            low++;
        }
        int high = probes;
        while (high < strikes.length - 1
                && tails.call(high) * Math.min(1, slopeDecayLevel / strikes[high]) > TAIL_OPTION_VALUE) {
            high++;
        }
        return new ClosedInterval(strikes[low], strikes[high]).clampedTo(bounds);
    }

    private SlicePrices slice(LewisQuadrature rule, double[] strikes, double unit) {
        execution.checkpoint();
        double[] relative = new double[strikes.length];
        Arrays.setAll(relative, i -> strikes[i] / unit);
        return rule.prices(relative);
    }
}
