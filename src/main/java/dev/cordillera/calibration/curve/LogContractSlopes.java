package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.market.QuoteShift;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedSwapQuote;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.MathArrays;

/** The derivatives of the surface's log contract, at the ends of a curve's segments, with respect to the quotes. For use on one thread. */
final class LogContractSlopes {
    /** The bump of the quotes' volatilities. */
    private static final double VOLATILITY_BUMP = 1e-4;

    /** Against refits, the shifted expiry's log contract and the later ones differed by up to this share of its slope. */
    private static final double WING_ERROR = 0.005;

    private final CalibrationTask task;
    private final List<ResolvedSwapQuote> marks;
    private final double[] ends;
    private final Map<QuoteBucket, ParameterDerivatives> known = new HashMap<>();
    private final FreshFitGaps freshFits;

    LogContractSlopes(CalibrationTask task, List<ResolvedSwapQuote> marks, double[] ends) {
        this.task = task;
        this.marks = marks;
        this.ends = ends;
        this.freshFits = new FreshFitGaps(task);
    }

    ParameterDerivatives to(QuoteBucket bucket) {
        if (!known.containsKey(bucket)) {
            if (bucket.bucketing() == QuoteBucketing.GRID) {
                addGrid(Objects.requireNonNull(bucket.expiryYears()));
            } else {
                known.put(bucket, refitted(bucket));
            }
        }
        ParameterDerivatives slopes = Objects.requireNonNull(known.get(bucket));
        boolean reshapes = bucket.bucketing() == QuoteBucketing.SKEW || bucket.bucketing() == QuoteBucketing.GRID;
        return reshapes ? slopes.withError(freshFits.gaps(bucket, ends)) : slopes;
    }

    /**
     * The surface is fitted again with its knots and weights frozen, which the earlier expiries do not feel. The errors allow for a surface
     * fitted afresh, whose wings would move a little differently, and would bend back to the nearest mark.
     */
    private ParameterDerivatives refitted(QuoteBucket bucket) {
        TradingClock clock = task.asset().axis().clock();
        double first = Objects.requireNonNullElse(
                bucket.expiryYears(), task.sheet().first().years());
        double horizon = clock.at(Math.max(ends[ends.length - 1], first));
        DoubleFunction<SurfaceSmiles> shifted =
                size -> surface(bucket.times(size)).localVolatility(horizon);
        SurfaceSmiles up = shifted.apply(VOLATILITY_BUMP);
        SurfaceSmiles down = shifted.apply(-VOLATILITY_BUMP);
        DoubleUnaryOperator slope = years -> task.sheet().slices().stream()
                        .anyMatch(other -> YearFractions.before(other.years(), first)
                                && !YearFractions.before(other.years(), years))
                ? 0
                : (OptionStrip.LOG_CONTRACT.value(up.smile(clock.at(years)))
                                - OptionStrip.LOG_CONTRACT.value(down.smile(clock.at(years))))
                        / (2 * VOLATILITY_BUMP);
        task.execution().checkpoint();
        double[] slopes = Arrays.stream(ends).map(slope).toArray();
        double own = slope.applyAsDouble(first);
        double bend = marks.stream()
                .mapToDouble(mark -> Math.abs(slope.applyAsDouble(mark.years())) / mark.years())
                .max()
                .orElse(0);
        return new ParameterDerivatives(
                slopes,
                List.of(
                        MathArrays.scale(WING_ERROR, slopes),
                        Arrays.stream(ends)
                                .map(end -> YearFractions.before(first, end) ? WING_ERROR * own : 0)
                                .toArray(),
                        Arrays.stream(ends)
                                .map(end -> marks.stream().anyMatch(mark -> YearFractions.same(mark.years(), end))
                                        ? 0
                                        : bend * end)
                                .toArray()));
    }

    /**
     * A refit for each tent would take ten times as long, so the tents move the smiles alone. What they leave of the whole expiry's slopes
     * comes from the wings, and goes to the tents of the lowest strike, with as much again as an error. The expiry's errors are shared in
     * proportion to the slopes.
     */
    private void addGrid(double expiry) {
        QuoteSlice slice = task.sheet().slices().stream()
                .filter(each -> each.years() == expiry)
                .findFirst()
                .orElseThrow();
        ParameterDerivatives whole = to(QuoteBucket.expiry(expiry));
        List<QuoteBucket> tents = QuoteBucket.grid(expiry);
        List<double[]> ofSmiles = tents.stream()
                .map(tent -> tent.moves(task.asset(), slice) ? ofSmiles(tent, expiry) : new double[ends.length])
                .toList();
        double[] all = ofSmiles.stream().reduce(MathArrays::ebeAdd).orElseThrow();
        double[] rest = MathArrays.ebeSubtract(whole.values(), all);
        double size = MathArrays.safeNorm(all);
        for (int i = 0; i < tents.size(); i++) {
            double[] wings = MathArrays.scale(slice.shifts(task.asset(), tents.get(i))[0], rest);
            double share = size == 0 ? 0 : MathArrays.safeNorm(ofSmiles.get(i)) / size;
            List<double[]> errors = new ArrayList<>(
                    whole.map(error -> MathArrays.scale(share, error)).errors());
            errors.add(wings);
            known.put(tents.get(i), new ParameterDerivatives(MathArrays.ebeAdd(ofSmiles.get(i), wings), errors));
        }
    }

    /** The slopes when the quoted smiles move and nothing is fitted again. Only the times that read the expiry feel it. */
    private double[] ofSmiles(QuoteBucket tent, double expiry) {
        task.execution().checkpoint();
        ImpliedVolatilitySurface up = surface(tent.times(VOLATILITY_BUMP));
        ImpliedVolatilitySurface down = surface(tent.times(-VOLATILITY_BUMP));
        return Arrays.stream(ends)
                .map(end -> up.expiries().linear(end).stream()
                                .anyMatch(read -> up.expiries().quotedYears(read.expiry()) == expiry)
                        ? (up.logContractVariance(end) - down.logContractVariance(end)) / (2 * VOLATILITY_BUMP)
                        : 0)
                .toArray();
    }

    private ImpliedVolatilitySurface surface(QuoteShift shift) {
        return ImpliedVolatilitySurface.of(task.asset().quotesShifted(shift), task.execution());
    }
}
