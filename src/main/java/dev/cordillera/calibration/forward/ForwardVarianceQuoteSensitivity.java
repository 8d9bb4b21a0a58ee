package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.calibration.curve.CurveSegments;
import dev.cordillera.calibration.leastsquares.ParameterFeasibility;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.model.ForwardVariance;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.ReferenceSmile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The derivatives of a forward-variance fit with respect to the quotes, through its first step: the reference smile,
 * and then the variance curve. The parameters of the later steps are held fixed, since their simulated objectives have
 * flat valleys and no useful Jacobian. A rough estimate of how far a refit would move the spot correlations is reported
 * as an error.
 */
final class ForwardVarianceQuoteSensitivity {
    /** The volatility bump. It is small because the smile's parameters can move a thousand times as far. */
    private static final double SHIFT = 1e-6;

    /** The bump for the spot correlations' error. It is wider because simulated skews change in discrete jumps. */
    private static final double SKEW_SHIFT = 1e-3;
    /**
     * The error of the curve's derivatives, as a fraction of the largest. Refits differ from them by about this much,
     * because they resample the variances and refit the smiles.
     */
    private static final double CURVE_ERROR = 1e-3;

    private ForwardVarianceQuoteSensitivity() {}

    static List<ParameterDerivatives> of(CalibrationTask task, ForwardVarianceModel fitted, List<QuoteBucket> buckets) {
        ImpliedVolatilitySurface surface = ImpliedVolatilitySurface.of(task.asset(), task.execution());
        double[] ends = fitted.forwardVariances().stream()
                .mapToDouble(ForwardVariance::endYears)
                .toArray();
        double[] logContracts =
                Arrays.stream(ends).map(surface::logContractVariance).toArray();
        CurveSegments segments = new CurveSegments(task, ends);
        List<ParameterDerivatives> smiles = ReferenceSmileStep.quoteDerivatives(task, fitted, surface, buckets);
        BiFunction<ForwardVarianceModel, double[], ForwardVarianceModel> curve =
                VarianceCurveStep.bootstrapNear(task, fitted);
        BiFunction<double[], IntToDoubleFunction, double[]> firstStep =
                (smile, logContractSlope) -> centralDifference(size -> {
                    double[] moved = new double[ends.length];
                    Arrays.setAll(moved, i -> logContracts[i] + size * logContractSlope.applyAsDouble(i));
                    return curve.apply(withSmileBumped(fitted, smile, size), moved)
                            .values();
                });
        var correlations = SpotCorrelationStep.linearisedAt(task, fitted, surface);
        List<ParameterDerivatives> slopes = new ArrayList<>();
        for (QuoteBucket bucket : buckets) {
            ParameterDerivatives smile = smiles.get(slopes.size());
            ParameterDerivatives logContract = segments.logContractSlopes(bucket);
            double[] values = firstStep.apply(smile.values(), i -> logContract.values()[i]);
            List<double[]> errors = new ArrayList<>();
            smile.errors().stream()
                    .filter(error -> Arrays.stream(error).anyMatch(entry -> entry != 0))
                    .forEach(error -> errors.add(firstStep.apply(error, i -> 0)));
            logContract.errors().stream()
                    .filter(error -> Arrays.stream(error).anyMatch(entry -> entry != 0))
                    .forEach(error -> errors.add(firstStep.apply(new double[smile.values().length], i -> error[i])));
            errors.add(curveError(task, fitted, values));
            correlations.ifPresent(step -> errors.add(correlationSlopes(task, fitted, bucket, values, step)));
            slopes.add(new ParameterDerivatives(values, errors));
        }
        return slopes;
    }

    private static double[] curveError(CalibrationTask task, ForwardVarianceModel fitted, double[] slopes) {
        List<ModelParameter> parameters = fitted.parameters();
        IntPredicate isFittedSegment = j -> parameters.get(j).name().startsWith("forwardVariances/")
                && !task.fixed().containsKey(parameters.get(j).name());
        double largest = IntStream.range(0, slopes.length)
                .filter(isFittedSegment)
                .mapToDouble(j -> Math.abs(slopes[j]))
                .max()
                .orElse(0);
        return IntStream.range(0, slopes.length)
                .mapToDouble(j -> isFittedSegment.test(j) ? CURVE_ERROR * largest : 0)
                .toArray();
    }

    /** The derivatives of the spot correlations. The bump shrinks tenfold until the bumped model is valid. */
    private static double[] correlationSlopes(
            CalibrationTask task,
            ForwardVarianceModel fitted,
            QuoteBucket bucket,
            double[] slopes,
            BiFunction<ForwardVarianceModel, ImpliedVolatilitySurface, double[]> step) {
        for (double shift = SKEW_SHIFT; shift >= SHIFT / 2; shift /= 10) {
            double size = shift;
            Optional<double[]> moves = ParameterFeasibility.attempt(() -> step.apply(
                    fitted.with(MathArrays.ebeAdd(fitted.values(), MathArrays.scale(size, slopes))),
                    ImpliedVolatilitySurface.of(task.asset().quotesShifted(bucket.times(size)))));
            if (moves.isPresent()) {
                return MathArrays.scale(1 / size, moves.get());
            }
        }
        throw new NoConvergence(
                "/greeks",
                "the fit is too unstable for a Greek to its quotes; hold rhoSpot1 and rhoSpot2 in fixedParameters");
    }

    /** The central difference of a vector function of a volatility shift, at zero. */
    static double[] centralDifference(DoubleFunction<double[]> function) {
        double[] up = function.apply(SHIFT);
        double[] down = function.apply(-SHIFT);
        Arrays.setAll(up, i -> (up[i] - down[i]) / (2 * SHIFT));
        return up;
    }

    private static ForwardVarianceModel withSmileBumped(ForwardVarianceModel model, double[] slopes, double size) {
        Map<String, Double> values = new HashMap<>();
        for (ModelParameter parameter : model.parameters()) {
            if (parameter.name().startsWith(ReferenceSmile.PREFIX)) {
                values.put(parameter.name(), parameter.value() + size * slopes[values.size()]);
            }
        }
        return ForwardVarianceFitState.with(model, values);
    }
}
