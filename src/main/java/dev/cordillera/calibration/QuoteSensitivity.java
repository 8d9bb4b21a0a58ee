package dev.cordillera.calibration;

import dev.cordillera.calibration.leastsquares.ImplicitFunctionSensitivity;
import dev.cordillera.calibration.leastsquares.ImplicitFunctionSensitivity.VolatilityShift;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitToQuotes;
import java.util.ArrayList;
import java.util.List;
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
            return new ParameterDerivatives(
                    values,
                    Stream.concat(errors.stream(), Stream.of(MathArrays.ebeSubtract(other.values, values)))
                            .toList());
        }

        /** The derivatives of a linear function of the parameters. */
        public ParameterDerivatives map(UnaryOperator<double[]> linear) {
            return new ParameterDerivatives(
                    linear.apply(values), errors.stream().map(linear).toList());
        }
    }

    /**
     * The derivatives with respect to a parallel shift of one expiry's quoted volatilities.
     *
     * @param expiryYears as quoted, before any bump or scenario
     */
    public record ExpirySensitivity(double expiryYears, ParameterDerivatives slopes) {}

    private QuoteSensitivity() {}

    /**
     * One entry for each expiry with usable quotes, earliest first.
     *
     * @param fitted what {@link Calibrator#fit} gave for this asset and request; it should have converged
     */
    public static List<ExpirySensitivity> of(
            Underlying asset, FitToQuotes request, AssetModel fitted, Execution execution) {
        ModelFamily family = ModelFamilies.named(request.family());
        return family.sensitivity(CalibrationTask.of(asset, request, execution).fittedBy(family), fitted);
    }

    static List<ExpirySensitivity> atLeastSquaresMinimum(ModelFamily family, CalibrationTask task, AssetModel fitted) {
        List<QuoteSlice> slices = task.sheet().slices();
        List<VolatilityShift> shifts = new ArrayList<>();
        int next = 0;
        for (QuoteSlice slice : slices) {
            int from = next;
            shifts.add(new VolatilityShift(
                    i -> i >= from && i < from + slice.size() ? 1 : 0,
                    parametrisation -> parametrisation.inputSlopes(slice.years())));
            next += slice.size();
        }
        List<ParameterDerivatives> slopes = ImplicitFunctionSensitivity.of(family, task, fitted, shifts);
        return IntStream.range(0, slices.size())
                .mapToObj(i -> new ExpirySensitivity(slices.get(i).years(), slopes.get(i)))
                .toList();
    }
}
