package dev.cordillera.market.surface;

import dev.cordillera.market.localvolatility.ExpiryQuotes;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.QuoteBand;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** The smiles of one variant of a fit, at times on the trading clock as it was quoted. */
final class VariantSmiles {
    /** The share of the way from the smile to its chords that is in doubt. */
    private static final double CHORD_SHARE = 0.15;

    /** The grid's error is of second order, so it is this multiple of the gap to a grid twice as fine. */
    private static final double RICHARDSON_FACTOR = 4.0 / 3;

    private final FittedSurface fitted;
    private final SurfaceVariant variant;
    private final SurfaceSmiles own;
    private final boolean sampled;
    private final Map<Integer, DoubleUnaryOperator> gains = new ConcurrentHashMap<>();

    /** Creates the smiles; if {@code sampled}, they are those of {@link SurfaceSmiles#sampled}. */
    VariantSmiles(FittedSurface fitted, SurfaceVariant variant, boolean sampled, Execution execution) {
        this.fitted = fitted;
        this.variant = variant;
        this.own = fitted.smiles(variant, execution);
        this.sampled = sampled;
    }

    Smile smile(double time) {
        Smile base = read(fitted.smiles(), time);
        return !(time > 0)
                ? base
                : switch (variant) {
                    case FINER_GRID -> base.towards(read(own, time), RICHARDSON_FACTOR);
                    case FLATTER_WINGS, STEEPER_WINGS -> base.towards(read(own, time), fitted.wingDoubt(time));
                    case THROUGH_QUOTES -> corrected(base, time, markRatio(time));
                    case CHORDS -> corrected(base, time, 1);
                    default -> base;
                };
    }

    private Smile read(SurfaceSmiles smiles, double time) {
        return sampled ? smiles.sampled(time) : smiles.smile(time);
    }

    /** That of the nearest mark, fading with the distance from it. */
    private double markRatio(double time) {
        return fitted.quotes().marks().stream()
                .min(Comparator.comparingDouble(mark -> Math.abs(FastMath.log(time / mark.time()))))
                .map(mark -> 1 + (fitted.markRatio(mark) - 1) * (1 - fitted.wingDoubt(time)))
                .orElse(1.0);
    }

    /** The smile with the relative gains of the expiries around it, linear in time between them. */
    private Smile corrected(Smile base, double time, double factor) {
        LocalVolatilitySurface surface = own.surface();
        int next = surface.interval(time);
        int before = Math.max(next - 1, 0);
        int after = Math.min(next, surface.expiries() - 1);
        double share =
                before == after ? 1 : (time - surface.time(before)) / (surface.time(after) - surface.time(before));
        DoubleUnaryOperator earlier = share < 1 ? gains.computeIfAbsent(before, this::gain) : k -> 0;
        DoubleUnaryOperator later = gains.computeIfAbsent(after, this::gain);
        return new Smile(
                k -> {
                    double scale = 1 + (1 - share) * earlier.applyAsDouble(k) + share * later.applyAsDouble(k);
                    return factor * scale * scale * base.variance().applyAsDouble(k);
                },
                Stream.of(Arrays.stream(base.knots()), quotedMoneyness(before), quotedMoneyness(after))
                        .flatMapToDouble(each -> each)
                        .toArray());
    }

    private DoubleStream quotedMoneyness(int expiry) {
        return fitted.quotes().expiries().get(expiry).bands().stream().mapToDouble(QuoteBand::k);
    }

    /** The relative gain of an expiry's volatility against log-moneyness. Beyond the quotes it fades within a few deviations. */
    private DoubleUnaryOperator gain(int expiry) {
        Smile smile = own.quoted(expiry);
        ExpiryQuotes quotes = fitted.quotes().expiries().get(expiry);
        double[] moneyness = quotedMoneyness(expiry).toArray();
        double[] figures = quotes.bands().stream()
                .mapToDouble(band -> variant == SurfaceVariant.CHORDS
                        ? smile.deviation(band.k())
                        : band.middle() / smile.deviation(band.k()) - 1)
                .toArray();
        double deviation = smile.deviation(0);
        return k -> {
            double nearest = Math.min(Math.max(k, moneyness[0]), moneyness[moneyness.length - 1]);
            double figure = SortedArrays.interpolate(moneyness, figures, nearest);
            return variant == SurfaceVariant.CHORDS
                    ? CHORD_SHARE * (figure / smile.deviation(nearest) - 1)
                    : figure * FastMath.exp(-Math.abs(k - nearest) / deviation);
        };
    }
}
