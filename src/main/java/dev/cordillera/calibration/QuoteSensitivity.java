package dev.cordillera.calibration;

import dev.cordillera.calibration.leastsquares.ImplicitFunctionSensitivity;
import dev.cordillera.calibration.leastsquares.ImplicitFunctionSensitivity.VolatilityShift;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitToQuotes;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** The derivatives of a fit's parameters with respect to the quoted volatilities, found without refitting. */
public final class QuoteSensitivity {
    /**
     * The derivatives of a model's parameters, in their order, per unit of volatility.
     *
     * @param errors a vector like {@code values} for each independent source of error. Its entries are signed, since
     *     errors in parameters that offset each other cancel in a price
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record ParameterDerivatives(double[] values, List<double[]> errors) {
        public static ParameterDerivatives zero(int size) {
            return new ParameterDerivatives(new double[size], List.of());
        }

        /** The same, with the gap to another way of finding them as a further error. */
        public ParameterDerivatives comparedWith(ParameterDerivatives other) {
            return withError(MathArrays.ebeSubtract(other.values, values));
        }

        public ParameterDerivatives withError(double[] error) {
            return new ParameterDerivatives(
                    values, Stream.concat(errors.stream(), Stream.of(error)).toList());
        }

        /** These plus a multiple of others of the same fit, whose sources of error they share. */
        public ParameterDerivatives plus(double factor, ParameterDerivatives other) {
            BinaryOperator<double[]> sum = (own, more) -> MathArrays.ebeAdd(own, MathArrays.scale(factor, more));
            return new ParameterDerivatives(
                    sum.apply(values, other.values),
                    IntStream.range(0, Math.max(errors.size(), other.errors.size()))
                            .mapToObj(source -> sum.apply(error(source), other.error(source)))
                            .toList());
        }

        private double[] error(int source) {
            return source < errors.size() ? errors.get(source) : new double[values.length];
        }

        /** The derivatives of a linear function of the parameters. */
        public ParameterDerivatives map(UnaryOperator<double[]> linear) {
            return new ParameterDerivatives(
                    linear.apply(values), errors.stream().map(linear).toList());
        }
    }

    /** The derivatives with respect to a shift of one bucket of quotes. */
    public record BucketSensitivity(QuoteBucket bucket, ParameterDerivatives slopes) {}

    /** The most buckets times parameters. Each pair is a dozen numbers with its errors; a real chain has about 15,000. */
    private static final int MAX_SLOPES = 200_000;

    private QuoteSensitivity() {}

    /**
     * One entry for each bucket of each bucketing, in their order. None depends on which others are asked for.
     *
     * @param fitted what {@link Calibrator#fit} gave for this asset and request; it should have converged
     */
    public static List<BucketSensitivity> of(
            Underlying asset,
            FitToQuotes request,
            AssetModel fitted,
            List<QuoteBucketing> bucketings,
            Execution execution) {
        ModelFamily family = ModelFamilies.named(request.family());
        CalibrationTask task = CalibrationTask.of(asset, request, execution).fittedBy(family);
        List<QuoteBucket> buckets = bucketings.stream()
                .flatMap(each -> each.buckets(task.sheet()).stream())
                .toList();
        int parameters = fitted.parameters().size();
        if (bucketings.contains(QuoteBucketing.GRID) && (long) buckets.size() * parameters > MAX_SLOPES) {
            throw new WorkLimitExceeded(
                    "/greeks",
                    buckets.size() + " buckets of quotes times " + parameters + " parameters is over the limit of "
                            + MAX_SLOPES + "; remove some expiries, or leave out VEGA_GRID");
        }
        List<ParameterDerivatives> slopes = family.sensitivity(task, fitted, buckets);
        return IntStream.range(0, buckets.size())
                .mapToObj(i -> new BucketSensitivity(buckets.get(i), slopes.get(i)))
                .toList();
    }

    static List<ParameterDerivatives> atLeastSquaresMinimum(
            ModelFamily family, CalibrationTask task, AssetModel fitted, List<QuoteBucket> buckets) {
        return ImplicitFunctionSensitivity.of(
                family,
                task,
                fitted,
                buckets.stream()
                        .map(bucket -> new VolatilityShift(
                                () -> task.sheet().shifts(task.asset(), bucket),
                                parametrisation -> parametrisation.inputSlopes(bucket)))
                        .toList());
    }
}
