package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.LeastRecentlyUsedCache;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.util.FastMath;

/**
 * The implied smiles of a local volatility surface. Where an option is too cheap for the grid to resolve, a quoted expiry follows its own
 * quotes, which a large move of the spot may bring back to the money; and any other time follows the expiries around it.
 */
public final class SurfaceSmiles {
    /** The smiles that {@link #sampled} keeps in the first interval, and in each later one. */
    private static final int FIRST_SAMPLES = 8;

    private static final int SAMPLES = 3;

    /** The most smiles kept for times that are not quoted. Each takes about 6 KB. */
    private static final int KEPT_SMILES = 256;

    private final LocalVolatilitySurface surface;
    private final List<ExpiryQuotes> quotes;
    private final AtomicReferenceArray<Smile> quoted;
    private final LeastRecentlyUsedCache<Double, Smile> recent = new LeastRecentlyUsedCache<>(KEPT_SMILES, time -> 1);

    /** Creates the smiles of a surface, given the quotes of each of its expiries, or of none. */
    public SurfaceSmiles(LocalVolatilitySurface surface, List<ExpiryQuotes> quotes) {
        this.surface = surface;
        this.quotes = quotes;
        quoted = new AtomicReferenceArray<>(surface.expiries());
    }

    public LocalVolatilitySurface surface() {
        return surface;
    }

    public Smile quoted(int expiry) {
        return quoted.updateAndGet(
                expiry,
                known -> known != null
                        ? known
                        : surface.quoted(expiry).smile(surface.knots(expiry), quotedTails(expiry)));
    }

    /** The smile at a time on the trading clock. */
    public Smile smile(double time) {
        int next = surface.interval(time);
        if (!(time > 0)) {
            return new Smile(k -> 0, new double[0]);
        }
        if (next < surface.expiries() && YearFractions.same(time, surface.time(next))) {
            return quoted(next);
        }
        return recent.get(time, () -> solved(time, next));
    }

    private Smile solved(double time, int next) {
        Smile guide = next == 0 || next == surface.expiries()
                ? quoted(Math.min(next, surface.expiries() - 1))
                : quoted(next - 1)
                        .towards(
                                quoted(next),
                                (time - surface.time(next - 1)) / (surface.time(next) - surface.time(next - 1)));
        return surface.at(time).smile(surface.knots(next), (edge, variance, direction, slope) -> {
            double ratio = variance / guide.variance().applyAsDouble(edge);
            return k -> Math.min(
                    ratio * guide.variance().applyAsDouble(k),
                    variance + TimeValues.STEEPEST_TAIL * Math.abs(k - edge));
        });
    }

    /** Nearly the same smile, from a few in each interval with total variance linear between them. It is for sums over many times. */
    public Smile sampled(double time) {
        if (!(time > 0)) {
            return smile(time);
        }
        int next = surface.interval(time);
        double from = next == 0 ? 0 : Math.sqrt(surface.time(next - 1));
        double step = next == 0 || next == surface.expiries()
                ? Math.sqrt(surface.time(Math.min(next, surface.expiries() - 1))) / FIRST_SAMPLES
                : (Math.sqrt(surface.time(next)) - from) / SAMPLES;
        int sample = (int) Math.ceil((Math.sqrt(time - YearFractions.TOLERANCE / 2) - from) / step) - 1;
        double earlier = FastMath.pow(from + Math.max(sample, 0) * step, 2);
        double later = FastMath.pow(from + (Math.max(sample, 0) + 1) * step, 2);
        return smile(earlier).towards(smile(later), (time - earlier) / (later - earlier));
    }

    /** Follows the quotes that were too far out to fit, if there are any. Otherwise total variance goes on in a straight line. */
    private TimeValues.TailGuide quotedTails(int expiry) {
        return (edge, variance, direction, slope) -> {
            if (quotes.isEmpty() || !quotes.get(expiry).reachesUnresolved(direction)) {
                return k -> variance + slope * Math.abs(k - edge);
            }
            ExpiryQuotes far = quotes.get(expiry);
            double gap = Math.sqrt(variance) - far.deviation(edge);
            double nearest = Math.min(TimeValues.deviationsOut(edge, Math.sqrt(variance)), QuoteBand.FITTED_DEVIATIONS);
            return k -> {
                double deviation = far.deviation(k) + gap * FastMath.exp(-(k - edge) * (k - edge) / variance);
                // No quote may give value to an option that the grid found worthless.
                double most = Math.sqrt(nearest * nearest + 2 * Math.abs(k)) - nearest;
                return FastMath.pow(Math.min(deviation, most), 2);
            };
        };
    }
}
