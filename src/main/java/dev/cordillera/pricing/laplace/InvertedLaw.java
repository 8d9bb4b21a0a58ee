package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.contract.payoff.VariancePayoff.Form;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan.Rung;
import java.util.List;
import java.util.Optional;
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
    private volatile @Nullable Estimate meanVolatility;

    InvertedLaw(VarianceLaw law, Effort effort) {
        this.law = law;
        this.effort = effort;
        this.edge = new LowerEdge(law);
    }

    Contour contour(double varianceStrike) {
        return new Contour(law, edge.below(varianceStrike), varianceStrike, effort);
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
        Contour contour = contour(measure.toVariance(strike));
        return measure == Measure.VARIANCE ? contour.put() : SquareRoot.put(law, contour, strike, effort);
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
        Contour contour = contour(strike);
        UnaryOperator<ComplexArray> hedge = law.hedge();
        return new PutFigures(contour.put(), contour.density(), hedge == null ? null : contour.putSlope(hedge));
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
