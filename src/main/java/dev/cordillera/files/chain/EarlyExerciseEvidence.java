package dev.cordillera.files.chain;

import dev.cordillera.files.chain.PutCallParityFit.CallPutPair;
import dev.cordillera.market.Asset;
import dev.cordillera.market.ForwardPoint;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.american.ExerciseGrid;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.math.Execution;
import dev.cordillera.math.Normal;
import dev.cordillera.math.Thinning;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * How far a chain that was read as European looks American. For European options the call less the put is a line in the
 * strike, and early exercise bends it by the difference of the two premiums. So that difference, from the flat model, is a
 * third term in the regression of put-call parity. Its coefficient, pooled over the expiries, is near 1 for American prices
 * and near 0 for European ones.
 *
 * @param share the coefficient
 * @param precision one over its variance; 0 if the strikes and spreads could not show a bend
 */
record EarlyExerciseEvidence(double share, double precision) {
    private static final EarlyExerciseEvidence NONE = new EarlyExerciseEvidence(0, 0);

    /** The rates tried besides any that is given. Under the lower, calls have most of the premium, as they do before a cash dividend. */
    private static final List<Double> TRIAL_RATES = List.of(0.01, 0.04);

    /** Prices are American above this coefficient. It is well below 1, for trial rates that are too high and dividends paid in cash. */
    private static final double AMERICAN_SHARE = 0.25;

    private static final double STANDARD_ERRORS = 4;

    /** Where no bend can be seen, parity's rate is evidence once it is this far below the given one. */
    private static final double RATE_SHORTFALL = 0.01;

    /** The longest expiries are used, since premiums grow with time. */
    private static final int MAX_EXPIRIES = 24;

    /** Three terms, and a residual to tell their error by. */
    private static final int MIN_STRIKES = 4;

    private static final int MAX_STRIKES = 64;

    /** The most of an expiry's strikes that may be left out as stale. */
    private static final double MAX_STALE_SHARE = 0.25;

    /** A strike, with the flat model's premium of its call less that of its put. */
    private record BentPair(CallPutPair pair, double premiums) {}

    /** Warns EARLY_EXERCISE of a bend; or, unless the line is shown to be straight, of a slope that is too steep for the rate. */
    static void warn(
            List<ChainSlice> slices, Underlying asset, @Nullable Double givenRate, ChainDiagnostics diagnostics) {
        List<ChainSlice> paired =
                slices.stream().filter(slice -> slice.parity().isPresent()).toList();
        List<ChainSlice> longest = paired.subList(Math.max(paired.size() - MAX_EXPIRIES, 0), paired.size());
        List<EarlyExerciseEvidence> trials = Stream.concat(TRIAL_RATES.stream(), Stream.ofNullable(givenRate))
                .map(rate ->
                        longest.stream().map(slice -> of(slice, asset, rate)).reduce(NONE, EarlyExerciseEvidence::with))
                .toList();
        double leastRate = givenRate == null ? 0 : givenRate - RATE_SHORTFALL;
        boolean steep = longest.stream()
                .flatMap(slice -> slice.parity().stream())
                .anyMatch(parity -> parity.rate() + STANDARD_ERRORS * parity.rateError() < leastRate);
        if (trials.stream().anyMatch(EarlyExerciseEvidence::bent)
                || (steep && !trials.stream().allMatch(EarlyExerciseEvidence::straight))) {
            diagnostics.warn(
                    "EARLY_EXERCISE",
                    "Options in the money cost more than put-call parity allows, as American ones do. Read as European they give wrong"
                            + " rates, forwards and volatilities. If they are on a stock or a fund, set exercise to AMERICAN, and "
                            + (givenRate == null ? "set rate." : "otherwise check rate."));
        }
    }

    private static EarlyExerciseEvidence of(ChainSlice slice, Underlying asset, double rate) {
        double years = slice.expiry().years();
        double forward = asset.forward(years);
        List<CallPutPair> pairs = Thinning.evenly(slice.parity().orElseThrow().inliers(), MAX_STRIKES);
        double deviation =
                pairs.stream().mapToDouble(CallPutPair::straddle).min().orElse(0) / (2 * Normal.density(0) * forward);
        if (pairs.size() < MIN_STRIKES
                || !ListedOption.isValidLevel(forward)
                || !(deviation >= AssetSurface.MIN_DEVIATION && deviation <= AssetSurface.MAX_DEVIATION)) {
            return NONE;
        }
        Asset trial = Asset.quoted(
                asset.name(), asset.spot(), null, List.of(new ForwardPoint(null, years, forward, null)), null);
        ExerciseGrid grid = ExerciseGrid.flat(
                MarketState.of(new Market(null, null, rate, null, List.of(trial), null))
                        .underlying(null, ""),
                years,
                deviation);
        double[] strikes = pairs.stream().mapToDouble(CallPutPair::strike).toArray();
        double[] calls = grid.premiums(OptionType.CALL, strikes, Execution.SERIAL);
        double[] puts = grid.premiums(OptionType.PUT, strikes, Execution.SERIAL);
        List<BentPair> bent = IntStream.range(0, strikes.length)
                .mapToObj(i -> new BentPair(pairs.get(i), StrictMath.exp(-rate * years) * (calls[i] - puts[i])))
                .toList();
        return regression(bent, Math.min((int) (MAX_STALE_SHARE * bent.size()), bent.size() - MIN_STRIKES));
    }

    /** Leaves out the worst strike while it misses by more than its spreads, since one stale quote would hide the bend. */
    private static EarlyExerciseEvidence regression(List<BentPair> pairs, int removable) {
        double[] bend = offLine(pairs, BentPair::premiums);
        double[] misses = offLine(pairs, each -> each.pair.difference());
        double bendSquared = MathArrays.linearCombination(bend, bend);
        double share = MathArrays.linearCombination(bend, misses) / bendSquared;
        double[] residuals = without(bend, misses);
        int worst = IntStream.range(0, residuals.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(residuals[i])))
                .orElseThrow();
        if (removable > 0 && Math.abs(residuals[worst]) > PutCallParityFit.MIN_OUTLIER_CUTOFF) {
            return regression(
                    pairs.stream()
                            .filter(each -> !each.equals(pairs.get(worst)))
                            .toList(),
                    removable - 1);
        }
        double scatter = MathArrays.safeNorm(residuals) / Math.sqrt(pairs.size() - 3);
        double precision = bendSquared / FastMath.pow(Math.max(scatter, PutCallParityFit.MIN_SCATTER), 2);
        return precision > 0 && Double.isFinite(precision * share) ? new EarlyExerciseEvidence(share, precision) : NONE;
    }

    /** The residuals of a value from its weighted least-squares line in the strike, each over its pair's noise. */
    private static double[] offLine(List<BentPair> pairs, ToDoubleFunction<BentPair> value) {
        double[] level = overNoise(pairs, each -> 1);
        double[] slope = without(level, overNoise(pairs, each -> each.pair.strike()));
        return without(slope, without(level, overNoise(pairs, value)));
    }

    private static double[] overNoise(List<BentPair> pairs, ToDoubleFunction<BentPair> value) {
        return pairs.stream()
                .mapToDouble(each -> value.applyAsDouble(each) / each.pair.noise())
                .toArray();
    }

    private static double[] without(double[] direction, double[] values) {
        double along =
                MathArrays.linearCombination(direction, values) / MathArrays.linearCombination(direction, direction);
        return MathArrays.ebeSubtract(values, MathArrays.scale(along, direction));
    }

    private EarlyExerciseEvidence with(EarlyExerciseEvidence other) {
        double total = precision + other.precision;
        return total == 0
                ? NONE
                : new EarlyExerciseEvidence((share * precision + other.share * other.precision) / total, total);
    }

    private boolean bent() {
        return share > AMERICAN_SHARE && share * Math.sqrt(precision) > STANDARD_ERRORS;
    }

    private boolean straight() {
        return share < AMERICAN_SHARE && (1 - share) * Math.sqrt(precision) > STANDARD_ERRORS;
    }
}
