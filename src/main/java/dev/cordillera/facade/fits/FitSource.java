package dev.cordillera.facade.fits;

import dev.cordillera.math.Execution;
import java.util.function.Function;

/** Where fits come from. A service puts its cache here. */
public interface FitSource {
    /** Fits anew every time, and so knows no id. */
    FitSource UNCACHED = new FitSource() {
        @Override
        public FitLookup get(String id, Function<Execution, StoredFit> work, Execution caller) {
            return new FitLookup(work.apply(caller), false);
        }

        @Override
        public StoredFit find(String id, String pointer) {
            throw new CalibrationNotFound(pointer);
        }
    };

    /** A fit, and whether it was already there or under way. */
    record FitLookup(StoredFit fit, boolean cached) {}

    /** The fit with this id, which {@code work} makes if there is none yet. */
    FitLookup get(String id, Function<Execution, StoredFit> work, Execution caller);

    /** An earlier fit. If there is none, refuses the field at {@code pointer}. */
    StoredFit find(String id, String pointer);
}
