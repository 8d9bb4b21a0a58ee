package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteComparison;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.math.leastsquares.ResidualFunction;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import java.util.Arrays;
import java.util.Optional;

/**
 * The residuals that a fit minimises: {@code sqrt(weight) (model - market)} for each quote, then the family's
 * penalties. Price errors are divided by one typical vega, so that under either objective the root of the sum of
 * squares is in units of volatility.
 */
final class CalibrationResiduals implements ResidualFunction {
    /** Black's at-the-money vega over {@code spot sqrt(T)}: about {@code 1 / sqrt(2 pi)}. */
    private static final double AT_THE_MONEY_VEGA = 0.4;

    private final ModelFamily family;
    private final FitObjective measure;
    private final FreeParameters freeParameters;
    private final QuoteSheetPricer pricer;
    private final QuoteComparison[] quotes;
    private final double[] residualScales;

    CalibrationResiduals(
            ModelFamily family, CalibrationTask task, FreeParameters freeParameters, QuoteSheetPricer pricer) {
        this.family = family;
        this.measure = task.objective();
        this.freeParameters = freeParameters;
        this.pricer = pricer;
        this.quotes = QuoteComparison.all(task, pricer);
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
    public Optional<ResidualsAndJacobian> at(double[] point) {
        return ParameterFeasibility.attempt(() -> evaluate(point));
    }

    /** The residuals at a point. Throws if its parameters are infeasible. */
    ResidualsAndJacobian evaluate(double[] point) {
        AssetModel model = freeParameters.model(point);
        double[] values = pricer.values(model);
        double[] penalties = family.penalties(model);
        double[] errors = new double[quotes.length];
        double[] residuals = new double[quotes.length + penalties.length];
        for (int i = 0; i < quotes.length; i++) {
            errors[i] = quotes[i].error(measure, values[i]);
            residuals[i] = residualScales[i] * errors[i];
        }
        System.arraycopy(penalties, 0, residuals, quotes.length, penalties.length);
        return new ResidualsAndJacobian(residuals, () -> jacobian(point, model, values, errors, penalties));
    }

    /** The derivative of a quote's residual with respect to its quoted volatility. */
    double residualDerivativeByQuote(int quote) {
        return residualScales[quote] * quotes[quote].errorDerivativeByQuote(measure);
    }

    private double[][] jacobian(
            double[] point, AssetModel model, double[] values, double[] errors, double[] penalties) {
        double[][] ofValues = pricer.gradient(model, values, freeParameters.indices());
        double[][] ofPenalties =
                FiniteDifferenceJacobian.of(family::penalties, model, penalties, freeParameters.indices());
        double[] slopes = new double[quotes.length];
        Arrays.setAll(slopes, i -> residualScales[i] * quotes[i].errorDerivativeByValue(measure, values[i], errors[i]));
        double[][] jacobian = new double[point.length][quotes.length + penalties.length];
        for (int j = 0; j < point.length; j++) {
            ParameterSearchRange range = freeParameters.range(j);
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
