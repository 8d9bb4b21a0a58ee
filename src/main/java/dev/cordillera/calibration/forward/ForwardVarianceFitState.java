package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.FittedModel;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.leastsquares.BoundedLeastSquares;
import dev.cordillera.math.leastsquares.LeastSquaresMinimum;
import dev.cordillera.math.leastsquares.ResidualFunction;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.ModelParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The state of a forward-variance calibration between its steps: the model so far, the names fitted and the warnings.
 */
final class ForwardVarianceFitState {

    private static final int MAX_ROUNDS = 6;
    private static final int EVALUATIONS_PER_ROUND = 10;

    /** The errors are in simulated volatilities, which resolve nothing finer. */
    private static final double VOLATILITY_NOISE = 1e-4;

    /** The finite-difference bump, in search coordinates. */
    private static final double JACOBIAN_BUMP = 1e-3;

    private final CalibrationTask task;
    private final List<String> fitted = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private ForwardVarianceModel model;
    private boolean converged = true;

    ForwardVarianceFitState(CalibrationTask task, ForwardVarianceModel start) {
        this.task = task;
        this.model = start;
    }

    /** A model with some parameters replaced, by name. */
    static ForwardVarianceModel with(ForwardVarianceModel model, Map<String, Double> values) {
        return model.with(model.parameters().stream()
                .mapToDouble(each -> values.getOrDefault(each.name(), each.value()))
                .toArray());
    }

    CalibrationTask task() {
        return task;
    }

    ForwardVarianceModel model() {
        return model;
    }

    boolean isFixed(String parameter) {
        return task.fixed().containsKey(parameter);
    }

    void recordFitted(Map<String, Double> values, boolean stepConverged) {
        model = with(model, values);
        fitted.addAll(values.keySet());
        converged &= stepConverged;
    }

    void warn(Warning warning) {
        warnings.add(warning);
    }

    /**
     * Minimises a sum of squared errors, which must be smooth in the parameters, and keeps the result.
     *
     * @param parameters turns a value from each range into the model's parameters
     * @return the root mean square error
     */
    double search(
            List<ParameterSearchRange> ranges,
            double[] start,
            Function<double[], Map<String, Double>> parameters,
            Function<ForwardVarianceModel, double[]> errors) {
        UnaryOperator<double[]> values =
                point -> perRange(ranges, j -> ranges.get(j).value(point[j]));
        UnaryOperator<double[]> errorsAt = point -> errors.apply(with(model, parameters.apply(values.apply(point))));
        double[] upper =
                perRange(ranges, j -> ranges.get(j).coordinate(ranges.get(j).upper()));
        double[] lower =
                perRange(ranges, j -> ranges.get(j).coordinate(ranges.get(j).lower()));
        ResidualFunction residuals = point -> {
            double[] base = errorsAt.apply(point);
            return Optional.of(
                    new ResidualFunction.ResidualsAndJacobian(base, () -> jacobian(errorsAt, point, base, upper)));
        };
        LeastSquaresMinimum best = minimise(
                new BoundedLeastSquares(lower, upper, VOLATILITY_NOISE),
                residuals,
                perRange(ranges, j -> ranges.get(j).coordinate(start[j])));
        double[] fittedValues = values.apply(best.point());
        recordFitted(parameters.apply(fittedValues), best.converged());
        for (int j = 0; j < fittedValues.length; j++) {
            if (ranges.get(j).isOnBound(fittedValues[j])) {
                warn(new Warning(
                        "PARAMETER_ON_BOUND",
                        ranges.get(j).name() + " stopped at the end of its search range, so the data do not determine"
                                + " it; consider holding it in fixedParameters"));
            }
        }
        return Math.sqrt(best.sumOfSquares() / errorsAt.apply(best.point()).length);
    }

    /**
     * The two factors can have almost the same effect, which makes a flat valley. So the optimiser runs in short
     * rounds, and stops after one that gains no more than the noise.
     */
    private LeastSquaresMinimum minimise(BoundedLeastSquares optimiser, ResidualFunction residuals, double[] start) {
        LeastSquaresMinimum best = new LeastSquaresMinimum(start, Double.POSITIVE_INFINITY, false);
        for (int round = 0; round < MAX_ROUNDS && !best.converged(); round++) {
            LeastSquaresMinimum next = optimiser
                    .minimise(residuals, best.point(), EVALUATIONS_PER_ROUND, task.execution())
                    .orElseThrow(
                            () -> new NoConvergence(
                                    "/fixedParameters",
                                    "the model's prices are too extreme to give volatilities; hold omega or periodYears lower"));
            boolean flat = Math.sqrt(best.sumOfSquares()) - Math.sqrt(next.sumOfSquares()) < VOLATILITY_NOISE;
            best = new LeastSquaresMinimum(next.point(), next.sumOfSquares(), next.converged() || flat);
        }
        return best;
    }

    /** Reports a step's RMSE against its own target, which the errors of the quotes do not show. */
    void reportRmse(String code, String target, double rootMeanSquare) {
        warn(new Warning(
                code,
                String.format(Locale.ROOT, "the model misses %s by %.2g (root mean square)", target, rootMeanSquare)));
    }

    FittedModel fittedModel() {
        List<String> inOrder = model.parameters().stream()
                .map(ModelParameter::name)
                .filter(fitted::contains)
                .toList();
        return new FittedModel(model, inOrder, converged, List.copyOf(warnings));
    }

    private static double[] perRange(List<ParameterSearchRange> ranges, IntToDoubleFunction value) {
        return IntStream.range(0, ranges.size()).mapToDouble(value).toArray();
    }

    private static double[][] jacobian(
            UnaryOperator<double[]> errorsAt, double[] point, double[] base, double[] upper) {
        double[][] rows = new double[point.length][];
        for (int j = 0; j < point.length; j++) {
            double step = point[j] + JACOBIAN_BUMP <= upper[j] ? JACOBIAN_BUMP : -JACOBIAN_BUMP;
            double[] moved = point.clone();
            moved[j] += step;
            double[] bumped = errorsAt.apply(moved);
            Arrays.setAll(bumped, i -> (bumped[i] - base[i]) / step);
            rows[j] = bumped;
        }
        return rows;
    }
}
