package dev.cordillera.calibration;

import dev.cordillera.math.leastsquares.Residuals;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a fit minimises: each quote's miss times the root of its weight, then the family's penalties. Price misses are
 * divided by one typical vega, so that under either objective the root of the sum of squares reads as a volatility.
 */
final class Objective implements Residuals {
    private static final double AT_THE_MONEY_VEGA = 0.4;

    private final Family family;
    private final FitObjective kind;
    private final Unknowns unknowns;
    private final SheetPricer pricer;
    private final Comparison[] quotes;
    private final double[] factors;

    Objective(Family family, FitTask task, Unknowns unknowns, SheetPricer pricer) {
        this.family = family;
        this.kind = task.objective();
        this.unknowns = unknowns;
        this.pricer = pricer;
        this.quotes = Comparison.all(task, pricer);
        double years = Arrays.stream(quotes)
                .mapToDouble(each -> each.quote().weight() * each.slice().years())
                .sum();
        double unit =
                kind == FitObjective.PRICE ? AT_THE_MONEY_VEGA * task.asset().spot() * Math.sqrt(years) : 1;
        this.factors = Arrays.stream(quotes)
                .mapToDouble(each -> Math.sqrt(each.quote().weight()) / unit)
                .toArray();
    }

    @Override
    public Optional<Evaluation> at(double[] point) {
        return Feasible.attempt(() -> evaluate(point));
    }

    /** The residuals at a point, or the refusal of its parameters. */
    Evaluation evaluate(double[] point) {
        AssetModel model = unknowns.model(point);
        double[] values = pricer.values(model);
        double[] penalties = family.penalties(model);
        double[] misses = new double[quotes.length];
        double[] residuals = new double[quotes.length + penalties.length];
        for (int i = 0; i < quotes.length; i++) {
            misses[i] = quotes[i].miss(kind, values[i]);
            residuals[i] = factors[i] * misses[i];
        }
        System.arraycopy(penalties, 0, residuals, quotes.length, penalties.length);
        return new Evaluation(residuals, () -> jacobian(point, model, values, misses, penalties));
    }

    /** The derivative of a quote's residual to its quoted volatility. */
    double slopeToQuote(int quote) {
        return factors[quote] * quotes[quote].slopeToQuote(kind);
    }

    private double[][] jacobian(
            double[] point, AssetModel model, double[] values, double[] misses, double[] penalties) {
        double[][] ofValues = pricer.gradient(model, values, unknowns.places());
        double[][] ofPenalties = Differences.of(family::penalties, model, penalties, unknowns.places());
        double[] slopes = new double[quotes.length];
        Arrays.setAll(slopes, i -> factors[i] * quotes[i].slopeToValue(kind, values[i], misses[i]));
        double[][] jacobian = new double[point.length][quotes.length + penalties.length];
        for (int j = 0; j < point.length; j++) {
            Range range = unknowns.range(j);
            double perCoordinate = range.slope(range.value(point[j]));
            for (int i = 0; i < quotes.length; i++) {
                jacobian[j][i] = perCoordinate * slopes[i] * ofValues[j][i];
            }
            for (int i = 0; i < penalties.length; i++) {
                jacobian[j][quotes.length + i] = perCoordinate * ofPenalties[j][i];
            }
        }
        return jacobian;
    }
}
