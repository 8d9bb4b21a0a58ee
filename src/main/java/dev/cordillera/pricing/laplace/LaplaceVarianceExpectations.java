package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.RepricingPlan.LadderPoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Means and puts of realised variance or volatility, by inverting the Laplace transform of variance. */
final class LaplaceVarianceExpectations implements VarianceExpectations {
    /** A density or hedge ratio whose error exceeds this fraction of its natural scale is left out, as at an atom. */
    private static final double ANALYTICS_ACCURACY = 1e-4;

    /** The error, on the same scales, up to which a density or hedge ratio may be taken from the strike table. */
    private static final double TABLE_ACCURACY = 1e-6;

    /** The mean's rounding error is reported as that of terms this many times its size. */
    private static final double MEAN_ROUNDING_FACTOR = 16;

    private final RealizedVarianceDistribution distribution;
    private final InversionSettings settings;
    private final ChernoffCutoffSearch cutoffSearch;
    private final double samplingNoise;
    private final @Nullable LaplaceVarianceExpectations base;
    private final Map<PutKey, BromwichContour.InvertedPrice> puts = new ConcurrentHashMap<>();
    private volatile @Nullable Estimate meanVolatility;

    private record PutKey(VarianceMeasure measure, double strike) {}

    /**
     * Prepares to invert; each put is computed on first use.
     *
     * @param samplingNoise a variance put struck k above the minimum variance gains this times {@code k^2 density(k)}
     * @param base the unbumped distribution, whose contours and numbers of terms are reused; null for a base price
     */
    LaplaceVarianceExpectations(
            RealizedVarianceDistribution distribution,
            InversionSettings settings,
            double samplingNoise,
            @Nullable LaplaceVarianceExpectations base) {
        this.distribution = distribution;
        this.settings = settings;
        this.samplingNoise = samplingNoise;
        this.base = base;
        this.cutoffSearch = new ChernoffCutoffSearch(distribution);
    }

    LaplaceVarianceExpectations(RealizedVarianceDistribution distribution, InversionSettings settings) {
        this(distribution, settings, 0, null);
    }

    RealizedVarianceDistribution distribution() {
        return distribution;
    }

    /** The same for a bumped distribution. It reuses these contours, so that errors cancel in differences. */
    LaplaceVarianceExpectations bumped(RealizedVarianceDistribution other) {
        return new LaplaceVarianceExpectations(other, settings, 0, base == null ? this : base);
    }

    /** A variance put on a fresh contour. Its error does not cancel in differences. */
    Estimate putOnFreshContour(double strike) {
        return withRoughError(
                invert(new PutKey(VarianceMeasure.VARIANCE, strike), null).estimate());
    }

    @Override
    public Estimate mean(VarianceMeasure measure) {
        if (measure == VarianceMeasure.VARIANCE) {
            return Estimate.exact(distribution.mean(), MEAN_ROUNDING_FACTOR * distribution.mean());
        }
        Estimate mean = meanVolatility;
        if (mean == null) {
            mean = VolatilityFromVarianceTransform.mean(distribution, settings);
            meanVolatility = mean;
        }
        return mean;
    }

    @Override
    public Estimate put(VarianceMeasure measure, double strike) {
        return cachedPut(new PutKey(measure, strike)).estimate();
    }

    /** The slope of the put's inverted function at the strike, times the width of its contour. */
    double slopeTimesWidth(VarianceMeasure measure, double strike) {
        return cachedPut(new PutKey(measure, strike)).slopeTimesWidth().getAsDouble();
    }

    private BromwichContour.InvertedPrice cachedPut(PutKey put) {
        BromwichContour.InvertedPrice inverted = puts.get(put);
        if (inverted == null) {
            BromwichContour.ContourDiscretisation frozen =
                    base == null ? null : base.cachedPut(put).discretisation();
            inverted = invert(put, frozen);
            BromwichContour.ContourDiscretisation used = inverted.discretisation();
            boolean errorCancels = base == null
                    || (frozen != null
                            && used != null
                            && used.width() == frozen.width()
                            && used.terms() == frozen.terms());
            inverted = errorCancels ? inverted : inverted.withEstimate(withRoughError(inverted.estimate()));
            puts.put(put, inverted);
        }
        return inverted;
    }

    private BromwichContour.InvertedPrice invert(PutKey put, BromwichContour.@Nullable ContourDiscretisation frozen) {
        double strike = put.measure().toVariance(put.strike());
        BromwichContour contour =
                new BromwichContour(distribution, cutoffSearch.cutoffFor(strike), strike, settings, frozen);
        double above = strike - distribution.minimum();
        return put.measure() == VarianceMeasure.VARIANCE
                ? contour.put(samplingNoise * above * above)
                : VolatilityFromVarianceTransform.put(distribution, contour, put.strike(), settings);
    }

    private static Estimate withRoughError(Estimate estimate) {
        return estimate.withErrors(0, estimate.error());
    }

    @Override
    public List<LadderPoint> ladder(List<VariancePayoff> payoffs) {
        if (payoffs.stream()
                .anyMatch(payoff -> payoff.measure() != VarianceMeasure.VARIANCE || payoff.form() == PayoffForm.SWAP)) {
            return VarianceExpectations.super.ladder(payoffs);
        }
        Optional<IsegerStrikeTable> table = table(payoffs);
        return payoffs.stream()
                .map(option -> table.flatMap(tabled -> tabled.at(option.strike()))
                        .filter(this::accurate)
                        .map(analytics -> rung(option, analytics))
                        .orElseGet(() -> rung(option, analytics(option.strike()))))
                .toList();
    }

    private Optional<IsegerStrikeTable> table(List<VariancePayoff> options) {
        double[] strikes = options.stream()
                .mapToDouble(VariancePayoff::strike)
                .filter(strike -> strike > distribution.minimum())
                .sorted()
                .toArray();
        if (strikes.length < IsegerStrikeTable.BREAK_EVEN_STRIKES) {
            return Optional.empty();
        }
        double highest = strikes[strikes.length - 1];
        return Optional.of(new IsegerStrikeTable(distribution, cutoffSearch.cutoffFor(highest), highest));
    }

    /** Whether a table's figures are good enough to spare the strike an inversion of its own. */
    private boolean accurate(VariancePutAnalytics analytics) {
        Estimate slope = analytics.slope();
        return analytics.put().error() <= settings.tolerance()
                && analytics.density().error() * distribution.mean() <= TABLE_ACCURACY
                && (slope == null || slope.error() <= TABLE_ACCURACY);
    }

    private VariancePutAnalytics analytics(double strike) {
        BromwichContour contour =
                new BromwichContour(distribution, cutoffSearch.cutoffFor(strike), strike, settings, null);
        UnaryOperator<ComplexArray> logLaplaceSlope = distribution.logLaplaceSlope();
        return new VariancePutAnalytics(
                contour.put(0).estimate(),
                contour.density(),
                logLaplaceSlope == null ? null : contour.putSlope(logLaplaceSlope));
    }

    private LadderPoint rung(VariancePayoff option, VariancePutAnalytics analytics) {
        Estimate slope = analytics.slope();
        Estimate density = analytics.density();
        boolean densityKnown =
                density.error() <= ANALYTICS_ACCURACY * Math.max(density.value(), 1 / distribution.mean());
        return new LadderPoint(
                value(option, analytics.put()),
                slope != null && slope.error() <= ANALYTICS_ACCURACY
                        ? slope.value() + option.parts().linear()
                        : null,
                densityKnown ? Math.max(density.value(), 0) : null);
    }
}
