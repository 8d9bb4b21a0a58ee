package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.contract.payoff.VariancePayoff.Form;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan.Rung;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Means and puts of realised variance or volatility, by inverting the Laplace transform of variance. */
final class InvertedLaw implements VarianceQuotes {
    /** A density or hedge ratio whose error exceeds this fraction of its natural scale is left out, as at an atom. */
    private static final double ANALYTICS_ACCURACY = 1e-4;

    /** The error, on the same scales, up to which a density or hedge ratio may be taken from the strike table. */
    private static final double TABLE_ACCURACY = 1e-6;

    /** The mean's rounding error is reported as that of terms this many times its size. */
    private static final double MEAN_ROUNDING_FACTOR = 16;

    private final VarianceLaw distribution;
    private final Effort effort;
    private final LowerEdge cutoffSearch;
    private final double samplingNoise;
    private final @Nullable InvertedLaw base;
    private final Map<PutKey, Contour.Settled> puts = new ConcurrentHashMap<>();
    private volatile @Nullable Estimate meanVolatility;

    private record PutKey(Measure measure, double strike) {}

    /**
     * Prepares to invert; each put is computed on first use.
     *
     * @param samplingNoise a variance put struck k above the minimum variance gains this times {@code k^2 density(k)}
     * @param base the unbumped distribution, whose contours and numbers of terms are reused; null for a base price
     */
    InvertedLaw(VarianceLaw distribution, Effort effort, double samplingNoise, @Nullable InvertedLaw base) {
        this.distribution = distribution;
        this.effort = effort;
        this.samplingNoise = samplingNoise;
        this.base = base;
        this.cutoffSearch = new LowerEdge(distribution);
    }

    InvertedLaw(VarianceLaw distribution, Effort effort) {
        this(distribution, effort, 0, null);
    }

    VarianceLaw law() {
        return distribution;
    }

    /** The same for a bumped distribution. It reuses these contours, so that errors cancel in differences. */
    InvertedLaw moved(VarianceLaw other) {
        return new InvertedLaw(other, effort, 0, base == null ? this : base);
    }

    /** A variance put on a fresh contour. Its error does not cancel in differences. */
    Estimate lonePut(double strike) {
        return withRoughError(invert(new PutKey(Measure.VARIANCE, strike), null).estimate());
    }

    @Override
    public Estimate mean(Measure measure) {
        if (measure == Measure.VARIANCE) {
            return Estimate.exact(distribution.mean(), MEAN_ROUNDING_FACTOR * distribution.mean());
        }
        Estimate mean = meanVolatility;
        if (mean == null) {
            mean = SquareRoot.mean(distribution, effort);
            meanVolatility = mean;
        }
        return mean;
    }

    @Override
    public Estimate put(Measure measure, double strike) {
        return cachedPut(new PutKey(measure, strike)).estimate();
    }

    /** The slope of the put's inverted function at the strike, times the width of its contour. */
    double rise(Measure measure, double strike) {
        return cachedPut(new PutKey(measure, strike)).rise().getAsDouble();
    }

    private Contour.Settled cachedPut(PutKey put) {
        Contour.Settled inverted = puts.get(put);
        if (inverted == null) {
            Contour.Setting frozen = base == null ? null : base.cachedPut(put).setting();
            inverted = invert(put, frozen);
            Contour.Setting used = inverted.setting();
            boolean errorCancels = base == null
                    || (frozen != null && used != null && used.width() == frozen.width() && used.terms() == frozen.terms());
            inverted = errorCancels ? inverted : inverted.with(withRoughError(inverted.estimate()));
            puts.put(put, inverted);
        }
        return inverted;
    }

    private Contour.Settled invert(PutKey put, Contour.@Nullable Setting frozen) {
        double strike = put.measure().toVariance(put.strike());
        Contour contour = new Contour(distribution, cutoffSearch.below(strike), strike, effort, frozen);
        double above = strike - distribution.least();
        return put.measure() == Measure.VARIANCE
                ? contour.put(samplingNoise * above * above)
                : SquareRoot.put(distribution, contour, put.strike(), effort);
    }

    private static Estimate withRoughError(Estimate estimate) {
        return estimate.withErrors(0, estimate.error());
    }

    @Override
    public List<Rung> ladder(List<VariancePayoff> payoffs) {
        if (payoffs.stream().anyMatch(payoff -> payoff.measure() != Measure.VARIANCE || payoff.form() == Form.SWAP)) {
            return VarianceQuotes.super.ladder(payoffs);
        }
        Optional<StrikeTable> table = table(payoffs);
        return payoffs.stream()
                .map(option -> table.flatMap(tabled -> tabled.at(option.strike()))
                        .filter(this::accurate)
                        .map(analytics -> rung(option, analytics))
                        .orElseGet(() -> rung(option, analytics(option.strike()))))
                .toList();
    }

    private Optional<StrikeTable> table(List<VariancePayoff> options) {
        double[] strikes = options.stream()
                .mapToDouble(VariancePayoff::strike)
                .filter(strike -> strike > distribution.least())
                .sorted()
                .toArray();
        if (strikes.length < StrikeTable.WORTHWHILE_STRIKES) {
            return Optional.empty();
        }
        double highest = strikes[strikes.length - 1];
        return Optional.of(new StrikeTable(distribution, cutoffSearch.below(highest), highest));
    }

    /** Whether a table's figures are good enough to spare the strike an inversion of its own. */
    private boolean accurate(PutFigures analytics) {
        Estimate slope = analytics.slope();
        return analytics.put().error() <= effort.tolerance()
                && analytics.density().error() * distribution.mean() <= TABLE_ACCURACY
                && (slope == null || slope.error() <= TABLE_ACCURACY);
    }

    private PutFigures analytics(double strike) {
        Contour contour = new Contour(distribution, cutoffSearch.below(strike), strike, effort, null);
        UnaryOperator<ComplexArray> logLaplaceSlope = distribution.hedge();
        return new PutFigures(
                contour.put(0).estimate(), contour.density(), logLaplaceSlope == null ? null : contour.putSlope(logLaplaceSlope));
    }

    private Rung rung(VariancePayoff option, PutFigures analytics) {
        Estimate slope = analytics.slope();
        Estimate density = analytics.density();
        boolean densityKnown = density.error() <= ANALYTICS_ACCURACY * Math.max(density.value(), 1 / distribution.mean());
        return new Rung(
                value(option, analytics.put()),
                slope != null && slope.error() <= ANALYTICS_ACCURACY
                        ? slope.value() + option.parts().linear()
                        : null,
                densityKnown ? Math.max(density.value(), 0) : null);
    }
}
