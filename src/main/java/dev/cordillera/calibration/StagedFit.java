package dev.cordillera.calibration;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.leastsquares.BoundedLeastSquares;
import dev.cordillera.math.leastsquares.Minimum;
import dev.cordillera.math.leastsquares.Residuals;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.Parameter;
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

/** A forward-variance model on its way through the steps of a fit, and what they have found so far. */
final class StagedFit {

    private static final int ROUNDS = 6;
    private static final int EVALUATIONS_PER_ROUND = 10;

    /** The misses are sampled volatilities, which resolve nothing finer. */
    private static final double NOISE = 1e-4;

    private static final double DIFFERENCE = 1e-3;

    private final FitTask task;
    private final List<String> fitted = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private ForwardVarianceModel model;
    private boolean converged = true;

    StagedFit(FitTask task, ForwardVarianceModel start) {
        this.task = task;
        this.model = start;
    }

    /** A model with some parameters replaced, by name. */
    static ForwardVarianceModel with(ForwardVarianceModel model, Map<String, Double> values) {
        return model.with(model.parameters().stream()
                .mapToDouble(each -> values.getOrDefault(each.name(), each.value()))
                .toArray());
    }

    FitTask task() {
        return task;
    }

    ForwardVarianceModel model() {
        return model;
    }

    boolean holds(String parameter) {
        return task.fixed().containsKey(parameter);
    }

    void found(Map<String, Double> values, boolean settled) {
        model = with(model, values);
        fitted.addAll(values.keySet());
        converged &= settled;
    }

    void warn(Warning warning) {
        warnings.add(warning);
    }

    /**
     * Minimises some misses, which must be smooth in the parameters, and keeps the result.
     *
     * @param parameters turns a value from each range into the model's parameters
     * @return the root mean square of the misses
     */
    double search(
            List<Range> ranges,
            double[] start,
            Function<double[], Map<String, Double>> parameters,
            Function<ForwardVarianceModel, double[]> misses) {
        UnaryOperator<double[]> values =
                point -> each(ranges, j -> ranges.get(j).value(point[j]));
        UnaryOperator<double[]> at = point -> misses.apply(with(model, parameters.apply(values.apply(point))));
        double[] most = each(ranges, j -> ranges.get(j).coordinate(ranges.get(j).most()));
        double[] least =
                each(ranges, j -> ranges.get(j).coordinate(ranges.get(j).least()));
        Residuals residuals = point -> {
            double[] here = at.apply(point);
            return Optional.of(new Residuals.Evaluation(here, () -> jacobian(at, point, here, most)));
        };
        Minimum best = minimise(
                new BoundedLeastSquares(least, most, NOISE),
                residuals,
                each(ranges, j -> ranges.get(j).coordinate(start[j])));
        double[] ends = values.apply(best.point());
        found(parameters.apply(ends), best.converged());
        for (int j = 0; j < ends.length; j++) {
            if (ranges.get(j).endsAt(ends[j])) {
                warn(new Warning(
                        "PARAMETER_ON_BOUND",
                        ranges.get(j).name() + " stopped at the end of its search range, so the data do not determine"
                                + " it; consider holding it in fixedParameters"));
            }
        }
        return Math.sqrt(best.sumOfSquares() / at.apply(best.point()).length);
    }

    /** Two factors can act almost alike, which makes a flat valley. A round that gains only noise ends the search. */
    private Minimum minimise(BoundedLeastSquares optimiser, Residuals residuals, double[] start) {
        Minimum best = new Minimum(start, Double.POSITIVE_INFINITY, false);
        for (int round = 0; round < ROUNDS && !best.converged(); round++) {
            Minimum next = optimiser
                    .minimise(residuals, best.point(), EVALUATIONS_PER_ROUND, task.execution())
                    .orElseThrow(
                            () -> new NoConvergence(
                                    "/fixedParameters",
                                    "the model's prices are too extreme to give volatilities; hold omega or periodYears lower"));
            boolean flat = Math.sqrt(best.sumOfSquares()) - Math.sqrt(next.sumOfSquares()) < NOISE;
            best = new Minimum(next.point(), next.sumOfSquares(), next.converged() || flat);
        }
        return best;
    }

    /** Reports how well a step matched a target that the quotes' errors do not show. */
    void report(String code, String target, double rootMeanSquare) {
        warn(new Warning(
                code,
                String.format(Locale.ROOT, "the model misses %s by %.2g (root mean square)", target, rootMeanSquare)));
    }

    Solution solution() {
        List<String> inOrder = model.parameters().stream()
                .map(Parameter::name)
                .filter(fitted::contains)
                .toList();
        return new Solution(model, inOrder, converged, List.copyOf(warnings));
    }

    private static double[] each(List<Range> ranges, IntToDoubleFunction value) {
        return IntStream.range(0, ranges.size()).mapToDouble(value).toArray();
    }

    private static double[][] jacobian(UnaryOperator<double[]> at, double[] point, double[] here, double[] most) {
        double[][] rows = new double[point.length][];
        for (int j = 0; j < point.length; j++) {
            double step = point[j] + DIFFERENCE <= most[j] ? DIFFERENCE : -DIFFERENCE;
            double[] moved = point.clone();
            moved[j] += step;
            double[] there = at.apply(moved);
            Arrays.setAll(there, i -> (there[i] - here[i]) / step);
            rows[j] = there;
        }
        return rows;
    }
}
