package dev.cordillera.model.dynamics;

import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.Optional;

/** Paths that can be simulated under another measure, as a quanto needs. */
public interface DriftablePaths extends Simulable {
    /**
     * The paths when the Brownian motion of each asset's price gains a constant drift. Its log price then gains that drift
     * times its own volatility, and each variance driver that drift times its correlation with the price. Jumps keep their
     * law. The random numbers that the paths take do not depend on the drifts.
     *
     * @param drifts one for each asset, per model year
     */
    DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts);

    /** The same paths with their adjoints, if the model has them. */
    default Optional<ReversibleModel> reversibleWithDrifts(
            TimeGrid grid, PathPreparation preparation, List<Double> drifts) {
        return Optional.empty();
    }
}
