package dev.cordillera.calibration.leastsquares;

import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.model.AssetModel;
import java.util.List;
import java.util.Optional;

/**
 * How the unknowns of a search give a model. They are usually {@link OwnParameters}. A family has others where a
 * constraint ties its parameters together, or where the quotes give some of them directly.
 *
 * <p>A vector of values holds the unknowns and then the inputs, which are read off the quotes and never searched. A
 * sensitivity to the quotes differentiates with respect to both.
 */
public interface Parametrisation {

    /** The name and range of each unknown, and then of each input. */
    List<ParameterSearchRange> ranges();

    /** The names of the model's parameters that the quotes determine. */
    List<String> fittedParameters();

    /** Throws if the model rejects them. */
    AssetModel model(double[] values);

    /** The values that give a model of the family, as nearly as its fixed parameters allow. */
    double[] values(AssetModel model);

    /** Regularisation: extra residuals for unknowns that the quotes leave undetermined, in units of volatility RMSE. */
    double[] penalties(AssetModel model, double[] values);

    /** Where each unknown stands among the model's parameters, if they are those parameters. */
    default Optional<int[]> parameterIndices() {
        return Optional.empty();
    }

    default int inputCount() {
        return 0;
    }

    /** The derivatives of the inputs with respect to a shift of one bucket of quotes. */
    default ParameterDerivatives inputSlopes(QuoteBucket bucket) {
        return ParameterDerivatives.zero(0);
    }

    /** What to know about the fitted model, besides what its search says. */
    default List<Warning> warnings(AssetModel fitted) {
        return List.of();
    }
}
