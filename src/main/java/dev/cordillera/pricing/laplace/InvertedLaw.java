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

/** Quotes from inverting a law's transform. */
final class InvertedLaw implements VarianceQuotes {
    /** A density or hedge ratio that is not known to this share of its natural size is left out, as at an atom. */
    private static final double FIGURE_ACCURACY = 1e-4;

    private static final double TABLE_ACCURACY = 1e-6;

    private final VarianceLaw law;
    private final Effort effort;
    private final LowerEdge edge;
    private final double samplingNoise;
    private final @Nullable InvertedLaw base;
    private final Map<Put, Contour.Settled> puts = new ConcurrentHashMap<>();
    private volatile @Nullable Estimate meanVolatility;

    private record Put(Measure measure, double strike) {}

    /**
     * Creates the quotes.
     *
     * @param samplingNoise a variance put struck k above the least variance gains this times {@code k^2 density(k)}
     * @param base a neighbouring law, whose contours and terms this one holds
     */
    InvertedLaw(VarianceLaw law, Effort effort, double samplingNoise, @Nullable InvertedLaw base) {
        this.law = law;
        this.effort = effort;
        this.samplingNoise = samplingNoise;
        this.base = base;
        this.edge = new LowerEdge(law);
    }

    InvertedLaw(VarianceLaw law, Effort effort) {
        this(law, effort, 0, null);
    }

    VarianceLaw law() {
        return law;
    }

    /** Quotes for a neighbouring law, which differ smoothly from these. */
    InvertedLaw moved(VarianceLaw other) {
        return new InvertedLaw(other, effort, 0, base == null ? this : base);
    }

    /** A variance put on a contour of its own, whose error cancels with no other. */
    Estimate lonePut(double strike) {
        return unpaired(settle(new Put(Measure.VARIANCE, strike), null).estimate());
    }

    @Override
    public Estimate mean(Measure measure) {
        if (measure == Measure.VARIANCE) {
            return Estimate.exact(law.mean(), 16 * law.mean());
        }
        Estimate mean = meanVolatility;
        if (mean == null) {
            mean = SquareRoot.mean(law, effort);
            meanVolatility = mean;
        }
        return mean;
    }

    @Override
    public Estimate put(Measure measure, double strike) {
        return settled(new Put(measure, strike)).estimate();
    }

    /** How much the put's inversion changes, at its present slope, over the width of its contour. */
    double rise(Measure measure, double strike) {
        return settled(new Put(measure, strike)).rise().getAsDouble();
    }

    private Contour.Settled settled(Put put) {
        Contour.Settled settled = puts.get(put);
        if (settled == null) {
            Contour.Setting held = base == null ? null : base.settled(put).setting();
            settled = settle(put, held);
            Contour.Setting own = settled.setting();
            boolean paired = base == null
                    || (held != null && own != null && own.width() == held.width() && own.terms() == held.terms());
            settled = paired ? settled : settled.with(unpaired(settled.estimate()));
            puts.put(put, settled);
        }
        return settled;
    }

    private Contour.Settled settle(Put put, Contour.@Nullable Setting held) {
        double strike = put.measure().toVariance(put.strike());
        Contour contour = new Contour(law, edge.below(strike), strike, effort, held);
        double above = strike - law.least();
        return put.measure() == Measure.VARIANCE
                ? contour.put(samplingNoise * above * above)
                : SquareRoot.put(law, contour, put.strike(), effort);
    }

    private static Estimate unpaired(Estimate estimate) {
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
                        .map(figures -> rung(option, figures))
                        .orElseGet(() -> rung(option, figures(option.strike()))))
                .toList();
    }

    private Optional<StrikeTable> table(List<VariancePayoff> options) {
        double[] strikes = options.stream()
                .mapToDouble(VariancePayoff::strike)
                .filter(strike -> strike > law.least())
                .sorted()
                .toArray();
        if (strikes.length < StrikeTable.WORTHWHILE_STRIKES) {
            return Optional.empty();
        }
        double highest = strikes[strikes.length - 1];
        return Optional.of(new StrikeTable(law, edge.below(highest), highest));
    }

    /** Whether a table's figures are good enough to spare the strike an inversion of its own. */
    private boolean accurate(PutFigures figures) {
        Estimate slope = figures.slope();
        return figures.put().error() <= effort.tolerance()
                && figures.density().error() * law.mean() <= TABLE_ACCURACY
                && (slope == null || slope.error() <= TABLE_ACCURACY);
    }

    private PutFigures figures(double strike) {
        Contour contour = new Contour(law, edge.below(strike), strike, effort, null);
        UnaryOperator<ComplexArray> hedge = law.hedge();
        return new PutFigures(
                contour.put(0).estimate(), contour.density(), hedge == null ? null : contour.putSlope(hedge));
    }

    private Rung rung(VariancePayoff option, PutFigures figures) {
        Estimate slope = figures.slope();
        Estimate density = figures.density();
        boolean densityKnown = density.error() <= FIGURE_ACCURACY * Math.max(density.value(), 1 / law.mean());
        return new Rung(
                value(option, figures.put()),
                slope != null && slope.error() <= FIGURE_ACCURACY
                        ? slope.value() + option.parts().linear()
                        : null,
                densityKnown ? Math.max(density.value(), 0) : null);
    }
}
