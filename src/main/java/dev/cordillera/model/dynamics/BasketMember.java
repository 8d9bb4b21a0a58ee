package dev.cordillera.model.dynamics;

import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import java.util.Optional;

/** A model whose paths a basket can correlate: it has one spot driver and at most one variance (factor) driver. */
public interface BasketMember extends Simulable, PriceMoments {
    /** The correlation of the spot's Brownian motion with the factor driver; 0 without one. */
    double factorCorrelation();

    /** Its paths when its drivers are correlated with other assets', for which a scheme may need a correction. */
    default DiscretisedModel inBasket(TimeGrid grid, Scheme scheme) {
        return onGrid(grid, scheme);
    }

    @Override
    default TailDiagnostics tails() {
        return MomentBasedTails.of(this);
    }

    @Override
    default Optional<String> volatilityObstacle() {
        return Optional.empty();
    }
}
