package dev.cordillera.calibration.leastsquares;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Detects infeasible trial points. The search ranges may include parameters that the model rejects in combination, or
 * that cannot be priced; the optimiser then tries a shorter step.
 */
public final class ParameterFeasibility {
    private ParameterFeasibility() {}

    /** The result, or empty if the parameters are infeasible. A deadline or a work limit still stops the fit. */
    public static <T> Optional<T> attempt(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (InvalidInput | UnsupportedCombination | NoConvergence refused) {
            return Optional.empty();
        }
    }
}
