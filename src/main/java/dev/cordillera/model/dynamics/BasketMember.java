package dev.cordillera.model.dynamics;

import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.DriftedStepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleDrift;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.Optional;

/** A model whose paths a basket can correlate: it has one spot driver, and any number of variance (factor) drivers. */
public interface BasketMember extends DriftablePaths {

    /**
     * The correlation of the spot's Brownian motion with each factor driver; empty without one. The drivers are
     * independent of each other, so the squares sum to at most 1.
     */
    double[] factorLoadings();

    /** Its paths when its drivers are correlated with other assets', for which a scheme may need a correction. */
    default DiscretisedModel inBasket(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        return onGrid(grid, scheme, preparation);
    }

    /** An exchange rate is correlated with its drivers as another asset is, and needs the same corrections. */
    @Override
    default DiscretisedModel withDrifts(
            TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        return DriftedStepper.of(inBasket(grid, scheme, preparation), grid, factorLoadings(), drifts.get(0));
    }

    @Override
    default Optional<String> volatilityObstacle() {
        return Optional.empty();
    }

    /** Those of {@link #inBasket} with their adjoints. */
    default Optional<ReversibleModel> reversibleInBasket(TimeGrid grid, PathPreparation preparation) {
        return reversible(grid, preparation);
    }

    @Override
    default Optional<ReversibleModel> reversibleWithDrifts(
            TimeGrid grid, PathPreparation preparation, List<Double> drifts) {
        return reversibleInBasket(grid, preparation)
                .map(model -> ReversibleDrift.of(model, grid, factorLoadings(), drifts.get(0)));
    }
}
