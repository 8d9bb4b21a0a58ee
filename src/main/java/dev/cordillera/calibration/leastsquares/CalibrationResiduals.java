package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.QuoteComparison;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.calibration.leastsquares.SearchCoordinates.BumpedPoint;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexResiduals;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.math.leastsquares.ResidualFunction;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The residuals that a fit minimises: {@code sqrt(weight) (model - market)} for each quote, then those of the volatility index, then the
 * family's penalties. Price errors are divided by one typical vega, so that under either objective the root of the sum of squares is in
 * units of volatility.
 */
final class CalibrationResiduals implements ResidualFunction {
    /** Black's at-the-money vega over {@code spot sqrt(T)}: about {@code 1 / sqrt(2 pi)}. */
    private static final double AT_THE_MONEY_VEGA = 0.4;

    /** 28 MB. A sensitivity to the quotes holds about ten Jacobians at once. */
    private static final long MAX_JACOBIAN_ENTRIES = 3_500_000;

    private final VolatilityIndexResiduals volatilityIndex;
    private final FitObjective measure;
    private final SearchCoordinates coordinates;
    private final QuoteSheetPricer pricer;
    private final QuoteComparison[] quotes;
    private final double[] residualScales;

    CalibrationResiduals(CalibrationTask task, SearchCoordinates coordinates, QuoteSheetPricer pricer) {
        if ((long) coordinates.size() * task.sheet().size() > MAX_JACOBIAN_ENTRIES) {
            throw new WorkLimitExceeded(
                    task.quotesPointer(),
                    task.sheet().size() + " quotes times " + coordinates.size()
                            + " parameters is over a fit's limit of " + MAX_JACOBIAN_ENTRIES
                            + "; remove some quotes, swap marks or VIX futures");
        }
        this.volatilityIndex = new VolatilityIndexResiduals(task.asset(), task.volatilityIndex(), task.execution());
        this.measure = task.objective();
        this.coordinates = coordinates;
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
        AssetModel model = coordinates.model(point);
        double[] values = pricer.values(model);
        VolatilityIndexResiduals.IndexEvaluation index = volatilityIndex.at(model);
        double[] others = MathArrays.concatenate(
                index.residuals(), coordinates.parametrisation().penalties(model, coordinates.values(point)));
        double[] errors = new double[quotes.length];
        Arrays.setAll(errors, i -> quotes[i].error(measure, values[i]));
        return new ResidualsAndJacobian(
                MathArrays.concatenate(MathArrays.ebeMultiply(residualScales, errors), others), () -> {
                    List<BumpedPoint> bumps = IntStream.range(0, point.length)
                            .mapToObj(j -> coordinates.bumped(point, j))
                            .toList();
                    double[][] ofValues = valueSlopes(point, model, values, bumps);
                    double[] slopes = new double[quotes.length];
                    Arrays.setAll(
                            slopes,
                            i -> residualScales[i] * quotes[i].errorDerivativeByValue(measure, values[i], errors[i]));
                    double[][] jacobian = new double[point.length][];
                    Arrays.setAll(
                            jacobian,
                            j -> MathArrays.concatenate(
                                    MathArrays.ebeMultiply(slopes, ofValues[j]),
                                    otherSlopes(index, others, bumps.get(j))));
                    return jacobian;
                });
    }

    /** The derivative of a quote's residual with respect to its quoted volatility. */
    double residualDerivativeByQuote(int quote) {
        return residualScales[quote] * quotes[quote].errorDerivativeByQuote(measure);
    }

    /** The derivatives of the pricer's values, with a row for each coordinate. */
    private double[][] valueSlopes(double[] point, AssetModel model, double[] values, List<BumpedPoint> bumps) {
        int[] indices = coordinates.parametrisation().parameterIndices().orElse(null);
        double[][] rows = indices == null
                ? pricer.changes(
                        model, values, bumps.stream().map(BumpedPoint::model).toList())
                : pricer.gradient(model, values, indices);
        for (int j = 0; j < rows.length; j++) {
            ParameterSearchRange range = coordinates.range(j);
            MathArrays.scaleInPlace(
                    indices == null ? 1 / bumps.get(j).step() : range.slope(range.value(point[j])), rows[j]);
        }
        return rows;
    }

    /** The derivatives of the residuals that follow the quotes'; zero if the bumped model cannot be priced. */
    private double[] otherSlopes(VolatilityIndexResiduals.IndexEvaluation index, double[] others, BumpedPoint bump) {
        return ParameterFeasibility.attempt(() -> MathArrays.concatenate(
                        index.residualsNearby(bump.model()),
                        coordinates.parametrisation().penalties(bump.model(), bump.values())))
                .map(bumped -> bump.slopes(bumped, others))
                .orElse(new double[others.length]);
    }
}
