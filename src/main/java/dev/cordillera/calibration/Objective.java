package dev.cordillera.calibration;

import dev.cordillera.math.leastsquares.Residuals;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import java.util.Arrays;
import java.util.Optional;

/**
 * The residuals that a fit minimises: {@code sqrt(weight) (model - market)} for each quote, then the family's
 * penalties. Price errors are divided by one typical vega, so that under either objective the root of the sum of
 * squares is in units of volatility.
 */
final class Objective implements Residuals {
    /** Black's at-the-money vega over {@code spot sqrt(T)}: about {@code 1 / sqrt(2 pi)}. */
    private static final double AT_THE_MONEY_VEGA = 0.4;

    private final Family family;
    private final FitObjective measure;
    private final Unknowns unknowns;
    private final SheetPricer pricer;
    private final Comparison[] quotes;
    private final double[] residualScales;

    Objective(Family family, FitTask task, Unknowns unknowns, SheetPricer pricer) {
        this.family = family;
        this.measure = task.objective();
        this.unknowns = unknowns;
        this.pricer = pricer;
        this.quotes = Comparison.all(task, pricer);
        double years = Arrays.stream(quotes)
                .mapToDouble(each -> each.quote().weight() * each.slice().years())
                .sum();
        double typicalVega =
                measure == FitObjective.PRICE ? AT_THE_MONEY_VEGA * task.asset().spot() * Math.sqrt(years) : 1;
        this.residualScales = Arrays.stream(quotes)
                .mapToDouble(each -> Math.sqrt(each.quote().weight()) / typicalVega)
                .toArray();
    }

    @Override
    public Optional<Evaluation> at(double[] point) {
        return Feasible.attempt(() -> evaluate(point));
    }

    /** The residuals at a point. Throws if its parameters are infeasible. */
    Evaluation evaluate(double[] point) {
        AssetModel model = unknowns.model(point);
        double[] values = pricer.values(model);
        double[] penalties = family.penalties(model);
        double[] errors = new double[quotes.length];
        double[] residuals = new double[quotes.length + penalties.length];
        for (int i = 0; i < quotes.length; i++) {
            errors[i] = quotes[i].miss(measure, values[i]);
            residuals[i] = residualScales[i] * errors[i];
        }
        System.arraycopy(penalties, 0, residuals, quotes.length, penalties.length);
        return new Evaluation(residuals, () -> jacobian(point, model, values, errors, penalties));
    }

    /** The derivative of a quote's residual with respect to its quoted volatility. */
    double slopeToQuote(int quote) {
        return residualScales[quote] * quotes[quote].slopeToQuote(measure);
    }

    private double[][] jacobian(
            double[] point, AssetModel model, double[] values, double[] errors, double[] penalties) {
        double[][] ofValues = pricer.gradient(model, values, unknowns.places());
        double[][] ofPenalties = Differences.of(family::penalties, model, penalties, unknowns.places());
        double[] slopes = new double[quotes.length];
        Arrays.setAll(slopes, i -> residualScales[i] * quotes[i].slopeToValue(measure, values[i], errors[i]));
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
