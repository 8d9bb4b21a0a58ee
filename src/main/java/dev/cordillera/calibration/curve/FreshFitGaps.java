package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.market.localvolatility.ExpiryQuotes;
import dev.cordillera.market.localvolatility.QuoteBand;
import dev.cordillera.market.localvolatility.SurfaceFitter;
import dev.cordillera.market.localvolatility.SurfaceQuotes;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.smile.ExpiryInterpolation;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * How far the slopes of the log contract would differ on a surface fitted afresh. A moved smile carries its wings along with the outermost
 * quotes, while a fresh fit draws them from the shape of the whole smile. Only the expiries that a bucket moves are fitted. For use on one
 * thread.
 */
final class FreshFitGaps {
    /** The bump of the quotes' volatilities. It is wide, since a fresh fit is not smooth in them. */
    private static final double BUMP = 2e-3;

    private final CalibrationTask task;
    private final Map<List<Integer>, SurfaceSmiles> unshifted = new HashMap<>();

    FreshFitGaps(CalibrationTask task) {
        this.task = task;
    }

    /** At each of some calendar times. */
    double[] gaps(QuoteBucket bucket, double[] years) {
        AssetSurface surface = AssetSurface.of(task.asset(), task.execution());
        List<QuoteSlice> slices = surface.sheet().slices();
        List<ExpiryQuotes> quotes = surface.fitted().quotes().expiries();
        List<Integer> moved = IntStream.range(0, slices.size())
                .filter(expiry -> bucket.moves(task.asset(), slices.get(expiry)))
                .boxed()
                .toList();
        if (moved.isEmpty()) {
            return new double[years.length];
        }
        SurfaceSmiles base = unshifted.computeIfAbsent(
                moved, unused -> fit(moved.stream().map(quotes::get).toList()));
        SurfaceSmiles fresh = fit(moved.stream()
                .map(expiry -> shifted(quotes.get(expiry), shifts(bucket, slices.get(expiry))))
                .toList());
        double[] gaps = new double[slices.size()];
        for (int i = 0; i < moved.size(); i++) {
            int expiry = moved.get(i);
            Smile carried = shifted(base.quoted(i), quotes.get(expiry), shifts(bucket, slices.get(expiry)));
            gaps[expiry] =
                    (OptionStrip.LOG_CONTRACT.value(fresh.quoted(i)) - OptionStrip.LOG_CONTRACT.value(carried)) / BUMP;
        }
        ExpiryInterpolation expiries =
                ImpliedVolatilitySurface.of(task.asset(), task.execution()).expiries();
        return Arrays.stream(years)
                .map(time -> ExpiryInterpolation.read(expiries.linear(time), expiry -> gaps[expiry]))
                .toArray();
    }

    /** Of each quote's deviation. */
    private double[] shifts(QuoteBucket bucket, QuoteSlice slice) {
        return MathArrays.scale(BUMP * Math.sqrt(slice.years()), slice.shifts(task.asset(), bucket));
    }

    /** A skew's bump lowers the highest strikes, none of which may lose more than half its volatility. */
    private static ExpiryQuotes shifted(ExpiryQuotes quotes, double[] shifts) {
        return new ExpiryQuotes(
                quotes.time(),
                IntStream.range(0, shifts.length)
                        .mapToObj(i -> {
                            QuoteBand band = quotes.bands().get(i);
                            double shift = Math.max(shifts[i], -band.middle() / 2);
                            return new QuoteBand(
                                    band.k(),
                                    band.middle() + shift,
                                    Math.max(band.low() + shift, 0),
                                    band.high() + shift);
                        })
                        .toList());
    }

    private static Smile shifted(Smile smile, ExpiryQuotes quotes, double[] shifts) {
        double[] moneyness = quotes.bands().stream().mapToDouble(QuoteBand::k).toArray();
        return new Smile(
                k -> FastMath.pow(smile.deviation(k) + SortedArrays.interpolate(moneyness, shifts, k), 2),
                MathArrays.concatenate(smile.knots(), moneyness));
    }

    private SurfaceSmiles fit(List<ExpiryQuotes> expiries) {
        return new SurfaceSmiles(SurfaceFitter.fit(new SurfaceQuotes(expiries, List.of()), task.execution()), expiries);
    }
}
