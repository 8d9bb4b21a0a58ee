package dev.cordillera.calibration;

import dev.cordillera.calibration.leastsquares.FiniteDifferenceJacobian;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Values a fixed set of quotes under any model of a family, smoothly in its parameters. Not thread safe. */
@FunctionalInterface
public interface QuoteSheetPricer {
    /**
     * A value per quote, by expiry and then strike: the undiscounted price of the out-of-the-money option, unless
     * {@link #valueType} says otherwise. For a model that it cannot price it throws InvalidInput, UnsupportedCombination or
     * NoConvergence, and the optimiser tries a shorter step.
     */
    double[] values(AssetModel model);

    /** Whether the values are prices or Black volatilities. */
    default FitObjective valueType() {
        return FitObjective.PRICE;
    }

    /** The smallest price, as a share of {@code sqrt(forward * strike)}, whose implied volatility can be trusted. */
    default double resolution() {
        return 1e-12;
    }

    /**
     * The derivatives of the values, a row for each chosen parameter. Forward differences by default.
     *
     * @param values what {@link #values} gave for this model
     * @param parameters indices into {@link AssetModel#parameters}
     */
    default double[][] gradient(AssetModel model, double[] values, int[] parameters) {
        return FiniteDifferenceJacobian.of(this::values, model, values, parameters);
    }

    /** The changes in the values, a row for each of several slightly bumped models. They may be taken to first order. */
    default double[][] changes(AssetModel model, double[] values, List<AssetModel> bumped) {
        return bumped.stream()
                .map(each -> MathArrays.ebeSubtract(values(each), values))
                .toArray(double[][]::new);
    }
}
