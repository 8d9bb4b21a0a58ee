package dev.cordillera.calibration;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import java.util.Optional;
import java.util.function.Supplier;

/** A box may hold parameters that a model refuses together, or that cannot be priced. A search steps back from them. */
final class Feasible {
    private Feasible() {}

    /** The result, or nothing if the parameters were refused. A deadline or a work limit still stops the fit. */
    static <T> Optional<T> attempt(Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (InvalidInput | UnsupportedCombination | NoConvergence refused) {
            return Optional.empty();
        }
    }
}
